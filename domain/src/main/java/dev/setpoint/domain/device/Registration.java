package dev.setpoint.domain.device;

import dev.setpoint.domain.common.OrderedMap;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.network.DeviceId;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What an operator says about a device.
 *
 * @param tags at most 30; keys of up to 60 characters and values of up to {@link Text#MAX_NAME}
 * @param networkId the network server's own id for it, which events teach us if it is not given
 */
public record Registration(
        DeviceId id,
        String model,
        String name,
        Map<String, String> tags,
        UUID connection,
        @Nullable String networkId) {
    public Registration {
        tags = OrderedMap.copyOf(tags);
    }

    public Registration withNetworkId(@Nullable String learnt) {
        return Objects.equals(learnt, networkId) ? this : new Registration(id, model, name, tags, connection, learnt);
    }

    public Registration withTags(Map<String, String> changed) {
        return new Registration(id, model, name, changed, connection, networkId);
    }
}
