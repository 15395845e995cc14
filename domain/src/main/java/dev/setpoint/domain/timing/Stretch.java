package dev.setpoint.domain.timing;

import java.time.Duration;
import java.time.Instant;

/** The time from one instant until, and without, another. */
public record Stretch(Instant start, Instant end) {
    public boolean contains(Instant at) {
        return !at.isBefore(start) && at.isBefore(end);
    }

    public Duration length() {
        return Duration.between(start, end);
    }
}
