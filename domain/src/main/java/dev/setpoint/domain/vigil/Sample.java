package dev.setpoint.domain.vigil;

import java.math.BigDecimal;
import java.time.Instant;

/** One value of one quantity. */
public record Sample(Instant at, BigDecimal value) {}
