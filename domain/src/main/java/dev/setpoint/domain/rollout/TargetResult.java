package dev.setpoint.domain.rollout;

import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.device.DeviceKey;
import java.util.UUID;

/** A rollout's outcome on one device, with a reason of at most {@link Text#MAX_NOTE} characters. */
public record TargetResult(UUID rollout, DeviceKey device, Outcome outcome, String reason) {}
