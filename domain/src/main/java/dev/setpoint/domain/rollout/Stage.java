package dev.setpoint.domain.rollout;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The wave that a started rollout has got to.
 *
 * @param wave counted from 0
 * @param since when it was released, or last resumed
 * @param passedAt when it reached its share of successes, and its soak began
 * @param forgiven the failures that someone had seen when they let the rollout go on
 */
public record Stage(int wave, Instant since, @Nullable Instant passedAt, long forgiven) {
    Stage next(Instant now) {
        return new Stage(wave + 1, now, null, forgiven);
    }

    Stage passed(@Nullable Instant at) {
        return new Stage(wave, since, at, forgiven);
    }

    Stage forgiving(long failures) {
        return new Stage(wave, since, passedAt, failures);
    }

    Stage resumed(Instant now) {
        return new Stage(wave, now, passedAt, forgiven);
    }
}
