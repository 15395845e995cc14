package dev.setpoint.domain.escalation;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.common.Times;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How far the telling of an open alarm has got.
 *
 * @param since when Setpoint took it up. Steps count from here, so that after downtime people still get their time
 * @param told the destinations that have heard of it
 * @param remindedAt the time of the last reminder, or else of the first word; null while nobody has heard
 * @param dueAt null if the clock alone changes nothing
 */
public record Escalation(
        UUID alarm,
        Instant since,
        Set<UUID> told,
        @Nullable Instant remindedAt,
        @Nullable Instant dueAt) {
    /** A policy's period of reminders may change, and nothing says so. */
    private static final Duration LOOK_AGAIN = Duration.ofHours(1);

    public Escalation {
        told = Collections.unmodifiableSet(new TreeSet<>(told));
    }

    /** An escalation after a look at the clock, and who is to hear of the alarm now. */
    record Turn(Escalation escalation, Map<UUID, Reason> toTell) {}

    static Escalation begun(UUID alarm, Instant now) {
        return new Escalation(alarm, now, Set.of(), null, now);
    }

    Escalation halted() {
        return new Escalation(alarm, since, told, remindedAt, null);
    }

    /**
     * Takes the steps and the reminder that are due.
     *
     * @param routes those that match the alarm
     * @param reachable the destinations that are switched on
     */
    Turn turn(List<AlarmRoute> routes, Set<UUID> reachable, @Nullable Duration repeat, Instant now) {
        Map<UUID, Reason> toTell = new LinkedHashMap<>();
        Instant next = null;
        for (AlarmRoute route : routes) {
            List<AlarmRoute.Step> steps = route.form().steps();
            for (AlarmRoute.Step step : steps) {
                Instant at = Times.later(since, route.createdAt()).plus(step.after());
                if (at.isAfter(now)) {
                    next = Times.earlier(at, next);
                } else {
                    Reason reason = step.equals(steps.get(0)) ? Reason.RAISED : Reason.ESCALATED;
                    step.destinations().stream()
                            .filter(id -> reachable.contains(id) && !told.contains(id))
                            .forEach(id -> toTell.putIfAbsent(id, reason));
                }
            }
        }
        if (told.isEmpty() && toTell.isEmpty()) {
            return new Turn(new Escalation(alarm, since, told, null, next), toTell);
        }

        Instant reminded = requireNonNullElse(remindedAt, now);
        if (repeat != null) {
            // Those that were missed while Setpoint was down make one.
            long periods = Duration.between(reminded, now).dividedBy(repeat);
            if (periods > 0) {
                reminded = reminded.plus(repeat.multipliedBy(periods));
                told.stream()
                        .filter(id -> reachable.contains(id) && routes.stream().anyMatch(route -> route.leadsTo(id)))
                        .forEach(id -> toTell.put(id, Reason.REMINDER));
            }
            next = Times.earlier(reminded.plus(repeat), next);
        }
        Set<UUID> heard = new HashSet<>(told);
        heard.addAll(toTell.keySet());
        return new Turn(
                new Escalation(alarm, since, heard, reminded, Times.earlier(now.plus(LOOK_AGAIN), next)), toTell);
    }
}
