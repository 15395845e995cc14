package dev.setpoint.domain.escalation;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Words;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;

/**
 * Says who is told of which alarms. Every route that matches an alarm applies.
 *
 * @param createdAt its steps count from here for an alarm that was open already
 */
public record AlarmRoute(UUID id, Instant createdAt, Form form) {
    /**
     * What its author says.
     *
     * @param policies empty for every alarm, even one of no policy
     * @param steps the earliest first
     */
    public record Form(String name, Severity minSeverity, Set<UUID> policies, List<Step> steps) {
        public Form {
            policies = Collections.unmodifiableSet(new TreeSet<>(policies));
            steps = List.copyOf(steps);
        }

        public String inWords(Map<UUID, String> destinationNames) {
            return name + ": from " + Codes.of(minSeverity)
                    + (policies.isEmpty() ? "" : ", for the policies " + policies)
                    + steps.stream()
                            .map(step -> "; " + step.inWords(destinationNames))
                            .collect(joining());
        }
    }

    /** Those who are told once an alarm has gone unacknowledged for so long. */
    public record Step(Duration after, List<UUID> destinations) {
        public Step {
            destinations = List.copyOf(destinations);
        }

        String inWords(Map<UUID, String> names) {
            return (after.isZero() ? "at once " : "after " + Words.duration(after) + " ")
                    + destinations.stream()
                            .map(id -> names.getOrDefault(id, id.toString()))
                            .collect(joining(", "));
        }
    }

    public boolean matches(Topic topic) {
        return topic.severity().compareTo(form.minSeverity()) >= 0
                && (form.policies().isEmpty()
                        || (topic.policy() != null && form.policies().contains(topic.policy())));
    }

    public boolean leadsTo(UUID destination) {
        return form.steps().stream().anyMatch(step -> step.destinations().contains(destination));
    }
}
