package dev.setpoint.domain.common;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Comparisons of instants, of which one may not exist yet. */
public final class Times {
    private Times() {}

    public static Instant later(Instant one, @Nullable Instant other) {
        return other == null || one.isAfter(other) ? one : other;
    }

    public static Instant earlier(Instant one, @Nullable Instant other) {
        return other == null || one.isBefore(other) ? one : other;
    }
}
