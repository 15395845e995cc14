package dev.setpoint.domain.fleet;

import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.network.DeviceId;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which discovered devices to register, and as what.
 *
 * @param ids null for all of them
 * @param firmware null if it is not known
 */
public record Adoption(
        @Nullable Set<DeviceId> ids,
        String model,
        Map<String, String> tags,
        @Nullable Version firmware) {}
