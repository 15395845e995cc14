package dev.setpoint.domain.escalation;

import static java.util.stream.Collectors.toMap;

import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.Manners;
import dev.setpoint.domain.policy.Policy;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** A tenant's routes, destinations and periods of reminders, read once for many alarms. */
record Audience(List<AlarmRoute> routes, Map<UUID, Destination> reachable, Map<UUID, Duration> repeats) {
    static Audience of(List<AlarmRoute> routes, List<Destination> destinations, List<Policy> policies) {
        Map<UUID, Duration> repeats = new HashMap<>();
        policies.forEach(policy ->
                Optional.ofNullable(policy.rule().repeat()).ifPresent(repeat -> repeats.put(policy.id(), repeat)));
        return new Audience(
                routes,
                destinations.stream().filter(Destination::enabled).collect(toMap(Destination::id, Function.identity())),
                repeats);
    }

    Escalation.Turn turn(Escalation escalation, Topic topic, Instant now) {
        return escalation.turn(
                routesOf(topic), reachable.keySet(), topic.policy() == null ? null : repeats.get(topic.policy()), now);
    }

    List<UUID> firstToHear(Topic topic) {
        return routesOf(topic).stream()
                .flatMap(route -> route.form().steps().get(0).destinations().stream())
                .distinct()
                .toList();
    }

    List<UUID> wanting(Manners.FollowUp news, Collection<UUID> among) {
        return among.stream()
                .flatMap(id -> Stream.ofNullable(reachable.get(id)))
                .filter(destination -> destination.manners().followUps().contains(news))
                .map(Destination::id)
                .toList();
    }

    private List<AlarmRoute> routesOf(Topic topic) {
        return routes.stream().filter(route -> route.matches(topic)).toList();
    }
}
