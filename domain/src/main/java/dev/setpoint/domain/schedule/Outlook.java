package dev.setpoint.domain.schedule;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.rollout.Drafts;
import dev.setpoint.domain.rollout.Plan;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.RolloutStore;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Lists what rollouts and schedules are going to do. */
public final class Outlook {
    /** The next run of each schedule is listed whenever it is; further ones only this far ahead. */
    private static final Duration AHEAD = Duration.ofDays(14);

    private final Basics basics;
    private final RolloutStore rollouts;
    private final ScheduleStore schedules;
    private final Drafts drafts;

    /** What is going to happen. */
    public enum Kind {
        START("Starts"),
        WINDOW("Its next maintenance window opens"),
        WAVE("Its next wave is released"),
        EXPIRY("Expires"),
        RUN("Runs"),
        UNDO("Is rolled back"),
        UPGRADE("Goes to each device once that is upgraded"),
        APPROVAL("Waits for approval");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /**
     * One thing to come, of either a rollout or a schedule.
     *
     * @param at null if it waits for something other than a time
     */
    public record Item(
            @Nullable Instant at,
            Kind kind,
            String name,
            @Nullable UUID rollout,
            @Nullable UUID schedule) {}

    public Outlook(Basics basics, RolloutStore rollouts, ScheduleStore schedules, Drafts drafts) {
        this.basics = basics;
        this.rollouts = rollouts;
        this.schedules = schedules;
        this.drafts = drafts;
    }

    /** Lists the soonest first, and last what has no time. */
    public List<Item> upcoming(Actor actor, TenantId tenant) {
        basics.access().require(actor, Role.VIEWER, tenant);
        Instant now = basics.clock().instant();
        ZoneId zone = drafts.zoneOf(tenant);
        List<Item> items = new ArrayList<>();
        rollouts.list(tenant, RolloutState.UNDER_WAY, Window.first(Window.MAX_LIMIT))
                .items()
                .forEach(rollout -> list(
                        rollout, now, (kind, at) -> items.add(new Item(at, kind, rollout.name(), rollout.id(), null))));
        schedules
                .list(tenant)
                .forEach(schedule -> list(
                        schedule,
                        zone,
                        now,
                        (kind, at) ->
                                items.add(new Item(at, kind, schedule.routine().name(), null, schedule.id()))));
        items.sort(Comparator.comparing(Item::at, Comparator.nullsLast(Comparator.naturalOrder())));
        return items;
    }

    private static void list(Rollout rollout, Instant now, BiConsumer<Kind, @Nullable Instant> add) {
        Plan plan = rollout.plan();
        if (rollout.state() == RolloutState.AWAITING_APPROVAL) {
            add.accept(Kind.APPROVAL, null);
        } else if (rollout.state() == RolloutState.SCHEDULED) {
            add.accept(Kind.START, plan.startAt());
        } else if (rollout.state() == RolloutState.RUNNING) {
            Optional.ofNullable(plan.terms().windows())
                    .map(windows -> windows.from(now).start())
                    .filter(now::isBefore)
                    .ifPresent(opens -> add.accept(Kind.WINDOW, opens));
            boolean byItself = !rollout.isInLastWave()
                    && plan.staging() != null
                    && !plan.staging().byHand();
            rollout.soakEnd().filter(end -> byItself).ifPresent(end -> add.accept(Kind.WAVE, end));
            Optional.ofNullable(plan.terms().minFirmware()).ifPresent(version -> add.accept(Kind.UPGRADE, null));
        }
        Optional.ofNullable(plan.expiresAt()).ifPresent(expiry -> add.accept(Kind.EXPIRY, expiry));
    }

    private static void list(Schedule schedule, ZoneId zone, Instant now, BiConsumer<Kind, @Nullable Instant> add) {
        if (schedule.state() == Schedule.State.AWAITING_APPROVAL) {
            add.accept(Kind.APPROVAL, null);
        }
        Optional.ofNullable(schedule.undoAt()).ifPresent(undo -> add.accept(Kind.UNDO, undo));
        Optional<Instant> run = Optional.ofNullable(schedule.nextRunAt());
        while (run.isPresent()) {
            add.accept(Kind.RUN, run.get());
            schedule.routine().undoOf(run.get(), zone).ifPresent(undo -> add.accept(Kind.UNDO, undo));
            run = schedule.routine().runAfter(run.get(), zone).filter(now.plus(AHEAD)::isAfter);
        }
    }
}
