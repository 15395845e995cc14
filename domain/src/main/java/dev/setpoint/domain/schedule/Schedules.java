package dev.setpoint.domain.schedule;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.fleet.SelectorRules;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Drafts;
import dev.setpoint.domain.rollout.PlanForm;
import dev.setpoint.domain.timing.WeeklyHours;
import dev.setpoint.domain.timing.WeeklySpan;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;

/** Creates, steers and shows schedules. */
public final class Schedules {
    public static final int MAX_SCHEDULES = 200;

    private static final Duration SHORTEST = Duration.ofHours(1);

    private final Basics basics;
    private final ScheduleStore store;
    private final Drafts drafts;
    private final SelectorRules selectors;
    private final ScheduleRunner runner;
    private final Drivers drivers;

    /** A schedule, with its selector and its change in words. */
    public record Summary(Schedule schedule, String appliesTo, String does) {}

    public Schedules(
            Basics basics,
            ScheduleStore store,
            Drafts drafts,
            SelectorRules selectors,
            ScheduleRunner runner,
            Drivers drivers) {
        this.basics = basics;
        this.store = store;
        this.drafts = drafts;
        this.selectors = selectors;
        this.runner = runner;
        this.drivers = drivers;
    }

    /** Creates a schedule. Where the tenant asks for approval, the schedule needs it once, and its runs do not. */
    public Summary create(Actor actor, TenantId tenant, Routine given, String confirmation) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        Routine routine = checked(actor, tenant, given);
        drafts.requireConfirmation(routine.change(), confirmation);
        Schedule waiting = new Schedule(
                tenant,
                UUID.randomUUID(),
                routine,
                actor.name(),
                Schedule.State.AWAITING_APPROVAL,
                null,
                null,
                null,
                "");
        basics.transactions().run(() -> {
            if (store.list(tenant).size() >= MAX_SCHEDULES) {
                throw Problem.conflict("A tenant can have at most " + MAX_SCHEDULES + " schedules.");
            }
            store.save(drafts.needsApproval(tenant) ? waiting : activated(waiting));
            basics.audit().recordChange(actor, tenant, "schedule.create", routine.name(), "", routine.inWords(drivers));
        });
        return get(actor, tenant, waiting.id());
    }

    public Summary approve(Actor actor, TenantId tenant, UUID id) {
        return change(actor, tenant, id, "approve", Schedule.State.AWAITING_APPROVAL, schedule -> {
            if (actor.name().equals(schedule.createdBy())) {
                throw Problem.of(
                        Problem.Kind.FORBIDDEN, "You asked for this schedule, so someone else must approve it.");
            }
            return resumedBy(actor, schedule);
        });
    }

    /** Starts no more runs. One that lasts for a time still ends when it should. */
    public Summary pause(Actor actor, TenantId tenant, UUID id) {
        return change(
                actor,
                tenant,
                id,
                "pause",
                Schedule.State.ACTIVE,
                schedule -> schedule.in(Schedule.State.PAUSED, null));
    }

    /** Goes on with the next run. Those that fell into the pause are not made up for. */
    public Summary resume(Actor actor, TenantId tenant, UUID id) {
        return change(actor, tenant, id, "resume", Schedule.State.PAUSED, schedule -> resumedBy(actor, schedule));
    }

    /** Deletes a schedule. A run that lasts for a time is rolled back now. */
    public void delete(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        basics.transactions().run(() -> {
            Schedule schedule =
                    runner.undo(store.lock(tenant, id).orElseThrow(() -> notFound(id)), "Its schedule was deleted.");
            store.remove(tenant, id);
            basics.audit()
                    .recordChange(
                            actor,
                            tenant,
                            "schedule.delete",
                            schedule.routine().name(),
                            schedule.routine().inWords(drivers),
                            "");
        });
    }

    public Summary get(Actor actor, TenantId tenant, UUID id) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return summarise(store.find(tenant, id).orElseThrow(() -> notFound(id)), selectors.connectionNames(tenant));
    }

    public List<Summary> list(Actor actor, TenantId tenant) {
        basics.access().require(actor, Role.VIEWER, tenant);
        Map<UUID, String> connections = selectors.connectionNames(tenant);
        return store.list(tenant).stream()
                .map(schedule -> summarise(schedule, connections))
                .toList();
    }

    private Summary summarise(Schedule schedule, Map<UUID, String> connections) {
        return new Summary(
                schedule,
                schedule.routine().selector().inWords(connections),
                schedule.routine().change().inWords(drivers));
    }

    private Routine checked(Actor actor, TenantId tenant, Routine given) {
        if (!(given.change() instanceof Change.Configure || given.change() instanceof Change.Act)) {
            throw Problem.invalid("settings", "A schedule changes settings, or runs an action.");
        }
        Selector selector = selectors.check(tenant, given.selector());
        Change change = drafts.checked(actor, tenant, SelectorRules.modelsOf(selector), given.change());
        drivers.refuseIndividual(change.settings(), "Set it on the device itself.");
        Duration lasts = given.lasts();
        if (lasts != null && change instanceof Change.Act) {
            throw Problem.invalid("lastsSeconds", "An action cannot be undone, so it cannot last for a time.");
        }
        Duration gap = given.recurrence().shortestGap();
        if (lasts != null && (lasts.compareTo(SHORTEST) < 0 || lasts.compareTo(gap) >= 0)) {
            throw Problem.invalid(
                    "lastsSeconds",
                    "Give at least 1 h, and less than the " + Words.duration(gap) + " from one run to the next.");
        }
        ZoneId zone = drafts.zoneOf(tenant);
        List<WeeklySpan> windows = Optional.ofNullable(WeeklyHours.of("windows", zone, given.windows()))
                .map(WeeklyHours::spans)
                .orElse(List.of());
        Instant endsAt = given.endsAt() == null
                ? null
                : PlanForm.withinHorizon(
                        "endsAt", given.endsAt(), basics.clock().instant());
        Routine routine = new Routine(
                drafts.nameOf(given.name(), change), selector, change, given.recurrence(), lasts, windows, endsAt);
        if (routine.runAfter(basics.clock().instant(), zone).isEmpty()) {
            throw Problem.invalid("endsAt", "It would end before its first run.");
        }
        return routine;
    }

    private Summary change(
            Actor actor, TenantId tenant, UUID id, String verb, Schedule.State from, UnaryOperator<Schedule> change) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        basics.transactions().run(() -> {
            Schedule schedule = store.lock(tenant, id).orElseThrow(() -> notFound(id));
            if (schedule.state() != from) {
                throw Problem.conflict("This cannot be done to a schedule that is "
                        + schedule.state().label().toLowerCase(Locale.ROOT) + ".");
            }
            Schedule changed = change.apply(schedule);
            store.save(changed);
            basics.audit()
                    .recordChange(
                            actor,
                            tenant,
                            "schedule." + verb,
                            schedule.routine().name(),
                            from.label(),
                            changed.state().label());
        });
        return get(actor, tenant, id);
    }

    private Schedule resumedBy(Actor actor, Schedule schedule) {
        basics.access().require(actor, drafts.roleFor(schedule.routine().change()), schedule.tenant());
        return activated(schedule);
    }

    private Schedule activated(Schedule schedule) {
        return schedule.activeAfter(basics.clock().instant(), drafts.zoneOf(schedule.tenant()));
    }

    private static Problem notFound(UUID id) {
        return Problem.notFound("schedule " + id);
    }
}
