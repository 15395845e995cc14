package dev.setpoint.domain.rollout;

import dev.setpoint.domain.common.Text;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * All that changes about a rollout.
 *
 * @param note why it is in this state, if that needs saying
 * @param startedAt orders it among the tenant's rollouts: the later supersedes
 * @param inForce whether devices that come to match its profile get it by themselves, unless a later one is in force
 * @param dueAt when a worker must next look at it; null if only a person can move it
 */
public record Course(
        RolloutState state,
        String note,
        @Nullable String approvedBy,
        @Nullable Instant startedAt,
        Stage stage,
        @Nullable Sweep sweep,
        boolean inForce,
        @Nullable Instant dueAt,
        @Nullable Instant finishedAt) {

    public static Course before(RolloutState state, Instant startAt, @Nullable Instant dueAt) {
        return new Course(state, "", null, null, new Stage(0, startAt, null, 0), null, false, dueAt, null);
    }

    Course in(RolloutState next, String why, Instant now) {
        return new Course(
                next,
                Text.note(why),
                approvedBy,
                startedAt,
                stage,
                sweep,
                inForce,
                now,
                next.isUnderWay() ? null : now);
    }

    Course approved(String by) {
        return new Course(state, note, by, startedAt, stage, sweep, inForce, dueAt, finishedAt);
    }

    Course started(Instant at) {
        return new Course(state, note, approvedBy, at, stage.resumed(at), sweep, inForce, dueAt, finishedAt);
    }

    Course at(Stage other) {
        return new Course(state, note, approvedBy, startedAt, other, sweep, inForce, dueAt, finishedAt);
    }

    Course sweeping(Sweep.Kind kind) {
        return swept(new Sweep(kind, null));
    }

    Course swept(@Nullable Sweep rest) {
        return new Course(state, note, approvedBy, startedAt, stage, rest, inForce, dueAt, finishedAt);
    }

    Course enforced(boolean enforced) {
        return new Course(state, note, approvedBy, startedAt, stage, sweep, enforced, dueAt, finishedAt);
    }

    Course due(@Nullable Instant at) {
        return new Course(state, note, approvedBy, startedAt, stage, sweep, inForce, at, finishedAt);
    }
}
