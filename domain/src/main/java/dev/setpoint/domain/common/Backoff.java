package dev.setpoint.domain.common;

import java.time.Duration;
import java.util.SplittableRandom;

/** Pauses that double with each failure, and are spread so that many callers do not come back together. */
public final class Backoff {
    private static final Duration LONGEST = Duration.ofMinutes(5);
    private static final int MOST_DOUBLINGS = 10;

    private Backoff() {}

    /** Returns a pause of at least {@code first}, which may be what a server asked for, with up to a quarter added. */
    public static Duration after(int failures, Duration first, long seed) {
        long doubled = first.toMillis() << Math.min(failures - 1, MOST_DOUBLINGS);
        long millis = Math.max(first.toMillis(), Math.min(doubled, LONGEST.toMillis()));
        return Duration.ofMillis(millis + new SplittableRandom(seed).nextLong(millis / 4 + 1));
    }
}
