package dev.setpoint.domain.reading;

import dev.setpoint.domain.common.Problem;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The times from one instant to another, both included. An absent end is open. */
public record TimeRange(@Nullable Instant from, @Nullable Instant to) {
    public static final TimeRange ALWAYS = new TimeRange(null, null);

    public TimeRange {
        if (from != null && to != null && from.isAfter(to)) {
            throw Problem.invalid("from", "The start must not be after the end.");
        }
    }
}
