package dev.setpoint.domain.fleet;

import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.network.DeviceId;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A device as an operator enters it.
 *
 * @param name empty to name it after its id
 * @param firmware null if it is not known
 * @param networkId null to learn it from events
 * @param password the one that the device has; null for the stored one, or else the factory's
 */
public record DeviceForm(
        DeviceId id,
        String model,
        UUID connection,
        String name,
        Map<String, String> tags,
        @Nullable Version firmware,
        @Nullable String networkId,
        @Nullable Secret password) {
    public DeviceForm {
        tags = Map.copyOf(tags);
    }

    public DeviceForm(
            DeviceId id,
            String model,
            UUID connection,
            String name,
            Map<String, String> tags,
            @Nullable Version firmware,
            @Nullable String networkId) {
        this(id, model, connection, name, tags, firmware, networkId, null);
    }

    /** Returns the form as it stands for a device, to be edited. */
    public static DeviceForm of(Device device) {
        Registration known = device.registration();
        return new DeviceForm(
                known.id(),
                known.model(),
                known.connection(),
                known.name(),
                known.tags(),
                device.firmware().exactVersion().orElse(null),
                known.networkId());
    }
}
