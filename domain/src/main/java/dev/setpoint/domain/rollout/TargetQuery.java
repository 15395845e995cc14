package dev.setpoint.domain.rollout;

import org.jspecify.annotations.Nullable;

/**
 * Which of a rollout's devices to list. A member that is null lets all through.
 *
 * @param wave counted from 0
 * @param fellSilent whether to list only those that are {@link Target#fellSilent()}
 */
public record TargetQuery(
        @Nullable Outcome outcome, @Nullable Integer wave, boolean fellSilent) {
    public static final TargetQuery ALL = with(null);

    public static TargetQuery with(@Nullable Outcome outcome) {
        return new TargetQuery(outcome, null, false);
    }
}
