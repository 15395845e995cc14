package dev.setpoint.domain.schedule;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.common.Transactions;
import dev.setpoint.domain.rollout.Drafts;
import dev.setpoint.domain.rollout.Launcher;
import dev.setpoint.domain.rollout.PlanForm;
import dev.setpoint.domain.rollout.RolloutRequest;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.UUID;

/** Starts the runs of schedules, and ends those that last for a time. */
public final class ScheduleRunner {

    private final Transactions transactions;
    private final ScheduleStore store;
    private final Drafts drafts;
    private final Launcher launcher;
    private final Clock clock;

    public ScheduleRunner(
            Transactions transactions, ScheduleStore store, Drafts drafts, Launcher launcher, Clock clock) {
        this.transactions = transactions;
        this.store = store;
        this.drafts = drafts;
        this.launcher = launcher;
        this.clock = clock;
    }

    /**
     * Takes one step of the schedule that has been due longest, and returns whether there was one. After downtime each
     * first skips to its last missed run, so that two which undo each other end in the order in which they would have.
     */
    public boolean runDue() {
        Instant now = clock.instant();
        return transactions.eachClaimed(
                store.due(now, 1),
                due -> store.claim(due.tenant(), due.id()),
                claimed -> store.save(step(claimed, now)));
    }

    /** Rolls back what the newest run changed, if that was to last only for a time. */
    Schedule undo(Schedule schedule, String why) {
        UUID run = schedule.lastRun();
        if (run == null || schedule.undoAt() == null) {
            return schedule;
        }
        launcher.undoIfStanding(schedule.createdBy(), schedule.tenant(), run, why);
        return schedule.after(run, null, schedule.note());
    }

    private Schedule step(Schedule schedule, Instant now) {
        Instant dueAt = schedule.dueAt();
        if (dueAt == null || dueAt.isAfter(now)) {
            return schedule;
        }
        if (schedule.undoAt() != null) {
            return undo(schedule, "Its time in the schedule was over.");
        }
        ZoneId zone = drafts.zoneOf(schedule.tenant());
        Routine routine = schedule.routine();
        Instant lastMissed = routine.recurrence()
                .lastBy(
                        routine.endsAt() == null
                                ? now
                                : Times.earlier(now, routine.endsAt().minusMillis(1)),
                        zone);
        return lastMissed.isAfter(dueAt)
                ? schedule.in(schedule.state(), lastMissed)
                : run(schedule, dueAt, zone, now).activeAfter(now, zone);
    }

    /** A run that has not arrived gives way to the next, so that nothing piles up for a silent device. */
    private Schedule run(Schedule schedule, Instant at, ZoneId zone, Instant now) {
        Routine routine = schedule.routine();
        Instant undoAt = routine.undoOf(at, zone).orElse(null);
        if (undoAt != null && !undoAt.isAfter(now)) {
            return schedule.after(
                    schedule.lastRun(), null, "The last run was missed, and its time was over when Setpoint was back.");
        }
        // The roll-back ends a run that lasts for a time.
        Instant expiresAt = undoAt == null ? routine.recurrence().firstAfter(now, zone) : null;
        RolloutRequest request = new RolloutRequest(
                        routine.name(), routine.selector().toFilter(), routine.change())
                .planned(new PlanForm(null, null, routine.windows(), expiresAt, null));
        try {
            return launcher.launch(schedule.createdBy(), schedule.tenant(), request)
                    .map(run -> schedule.after(run, undoAt, "The last run started."))
                    .orElseGet(() -> schedule.after(schedule.lastRun(), null, "No device matched at the last run."));
        } catch (Problem refusal) {
            return schedule.after(
                    schedule.lastRun(),
                    null,
                    "The last run was left out: no maintenance window opened before the next.");
        }
    }
}
