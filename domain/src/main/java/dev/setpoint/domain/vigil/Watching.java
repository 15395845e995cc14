package dev.setpoint.domain.vigil;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The state of one post.
 *
 * @param lastAt the time of the newest reading that spoke of the present
 * @param anchor the reading from which the rate of change is next measured
 * @param unreviewedFrom the oldest late reading whose bearing on the history is not settled yet
 */
public record Watching(
        @Nullable Instant lastAt,
        @Nullable Sample anchor,
        @Nullable Excursion excursion,
        @Nullable Instant unreviewedFrom) {
    public static final Watching FRESH = new Watching(null, null, null, null);

    public Watching heard(Instant at, @Nullable Sample nextAnchor) {
        return new Watching(at, nextAnchor, excursion, unreviewedFrom);
    }

    public Watching in(@Nullable Excursion other) {
        return new Watching(lastAt, anchor, other, unreviewedFrom);
    }

    public Watching unreviewed(@Nullable Instant from) {
        return new Watching(lastAt, anchor, excursion, from);
    }
}
