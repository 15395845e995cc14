package dev.setpoint.domain.rollout;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** A rollout and how many of its devices have each outcome. An outcome that none has is absent. */
public record RolloutProgress(Rollout rollout, Map<Outcome, Long> byOutcome) {
    public RolloutProgress {
        byOutcome = Collections.unmodifiableMap(new TreeMap<>(byOutcome));
    }

    public long devices() {
        return count(outcome -> true);
    }

    /** Counts the devices that the rollout still waits for. */
    public long open() {
        return count(Outcome::isOpen);
    }

    private long count(Predicate<Outcome> which) {
        return byOutcome.entrySet().stream()
                .filter(entry -> which.test(entry.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }
}
