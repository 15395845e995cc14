package dev.setpoint.domain.rollout;

import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.network.DeviceId;
import org.jspecify.annotations.Nullable;

/**
 * One row of a rollout's progress.
 *
 * @param firmware null if the exact version is not known
 * @param wave counted from 0
 * @param fellSilent whether it was heard before the change went out, and is silent now
 */
public record Target(
        DeviceId device,
        String name,
        String model,
        @Nullable Version firmware,
        int wave,
        Outcome outcome,
        String reason,
        boolean fellSilent) {}
