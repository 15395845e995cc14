package dev.setpoint.simulator.tts;

import java.time.Duration;
import java.time.Instant;

/** Counts calls in windows of a simulated minute, each opened by its first call. */
final class RateLimiter {
    private static final int WINDOW_SECONDS = 60;

    /** The seconds are rounded down, as the real server's are, so a refusal can say to retry in 0 s. */
    record Verdict(boolean allowed, int limit, int available, long resetSeconds) {
        long retrySeconds() {
            return allowed ? 0 : resetSeconds;
        }
    }

    private Instant windowEnd = Instant.MIN;
    private int used;

    synchronized Verdict admit(Instant now, int limit) {
        if (!now.isBefore(windowEnd)) {
            windowEnd = now.plusSeconds(WINDOW_SECONDS);
            used = 0;
        }
        boolean allowed = used < limit;
        if (allowed) {
            used++;
        }
        return new Verdict(
                allowed,
                limit,
                Math.max(0, limit - used),
                Duration.between(now, windowEnd).toSeconds());
    }
}
