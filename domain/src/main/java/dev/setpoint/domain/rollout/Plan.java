package dev.setpoint.domain.rollout;

import dev.setpoint.domain.timing.Terms;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** When and how a rollout goes out. See {@link PlanForm}. */
public record Plan(
        Instant startAt,
        @Nullable Staging staging,
        Terms terms,
        @Nullable Instant expiresAt) {
    public static Plan startingAt(Instant startAt) {
        return new Plan(startAt, null, Terms.NONE, null);
    }

    boolean hasExpired(Instant now) {
        return expiresAt != null && !now.isBefore(expiresAt);
    }
}
