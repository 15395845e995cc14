package dev.setpoint.domain.cadence;

import java.time.Duration;

/** How far a spacing may be from an interval and still show it: 2 % and 2 s, but never more than a fifth. */
final class Tolerance {
    private static final long FIXED_MILLIS = 2000;

    private Tolerance() {}

    static boolean matches(Duration spacing, Duration interval) {
        return spacing.minus(interval).abs().compareTo(of(interval)) <= 0;
    }

    static boolean exceeds(Duration spacing, Duration interval) {
        return spacing.compareTo(interval.plus(of(interval))) > 0;
    }

    /** Returns the roundest interval that a spacing shows, since people choose round ones. */
    static Duration roundest(Duration spacing) {
        for (long unit : new long[] {3600, 600, 300, 60, 30, 10, 5}) {
            Duration round = roundedTo(spacing, unit);
            if (matches(spacing, round)) {
                return round;
            }
        }
        return roundedTo(spacing, 1);
    }

    private static Duration roundedTo(Duration spacing, long unitSeconds) {
        return Duration.ofSeconds(Math.max(1, Math.round(spacing.toMillis() / (unitSeconds * 1000.0))) * unitSeconds);
    }

    private static Duration of(Duration interval) {
        long millis = interval.toMillis();
        return Duration.ofMillis(Math.min(millis / 50 + FIXED_MILLIS, millis / 5));
    }
}
