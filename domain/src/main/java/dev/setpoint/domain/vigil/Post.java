package dev.setpoint.domain.vigil;

import dev.setpoint.domain.measurement.Metric;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One thing that one policy watches on a device.
 *
 * @param metric null if the policy is not about a quantity
 */
public record Post(UUID policy, int channel, @Nullable Metric metric) {}
