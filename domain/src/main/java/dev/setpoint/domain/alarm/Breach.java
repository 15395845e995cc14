package dev.setpoint.domain.alarm;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One report that a quantity is beyond a limit.
 *
 * @param high whether that is the high limit
 * @param value null if the report had none
 */
public record Breach(Instant at, boolean high, @Nullable BigDecimal value) {}
