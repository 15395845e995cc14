package dev.setpoint.domain.schedule;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Times;
import java.time.Instant;
import java.time.ZoneId;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A routine, and how far it has got.
 *
 * @param nextRunAt null unless it is active and has a run left
 * @param lastRun the rollout of the newest run that found devices
 * @param undoAt when that is to be rolled back, if it is still to be
 * @param note what came of its newest run; empty before the first
 */
public record Schedule(
        TenantId tenant,
        UUID id,
        Routine routine,
        String createdBy,
        State state,
        @Nullable Instant nextRunAt,
        @Nullable UUID lastRun,
        @Nullable Instant undoAt,
        String note) {
    /** Whether it runs. */
    public enum State {
        AWAITING_APPROVAL("Awaiting approval"),
        ACTIVE("Active"),
        PAUSED("Paused"),
        ENDED("Ended");

        private final String label;

        State(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** Returns when a worker must next look at it. */
    public @Nullable Instant dueAt() {
        return nextRunAt == null ? undoAt : Times.earlier(nextRunAt, undoAt);
    }

    /** Makes it wait for its first run after a time, or ends it if there is none. */
    Schedule activeAfter(Instant time, ZoneId zone) {
        Instant next = routine.runAfter(time, zone).orElse(null);
        return in(next == null ? State.ENDED : State.ACTIVE, next);
    }

    Schedule in(State other, @Nullable Instant next) {
        return new Schedule(tenant, id, routine, createdBy, other, next, lastRun, undoAt, note);
    }

    Schedule after(@Nullable UUID run, @Nullable Instant undo, String what) {
        return new Schedule(tenant, id, routine, createdBy, state, nextRunAt, run, undo, Text.note(what));
    }
}
