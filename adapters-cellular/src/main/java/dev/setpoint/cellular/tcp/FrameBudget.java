package dev.setpoint.cellular.tcp;

import java.time.Duration;
import java.time.Instant;

/** Counts a connection's frames, minute by minute. */
final class FrameBudget {
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private final int perMinute;
    private Instant since = Instant.EPOCH;
    private int spent;

    FrameBudget(int perMinute) {
        this.perMinute = perMinute;
    }

    /** Returns false if the frame has to wait. */
    boolean spend(Instant now) {
        if (Duration.between(since, now).abs().compareTo(MINUTE) >= 0) {
            since = now;
            spent = 0;
        }
        if (spent == perMinute) {
            return false;
        }
        spent++;
        return true;
    }
}
