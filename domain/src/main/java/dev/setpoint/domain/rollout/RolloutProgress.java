package dev.setpoint.domain.rollout;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingLong;
import static java.util.stream.Collectors.toCollection;

import dev.setpoint.domain.common.OrderedMap;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A rollout and how its devices stand. An outcome that none has is absent. */
public record RolloutProgress(Rollout rollout, Map<Outcome, Long> byOutcome, List<WaveTally> waves) {
    public RolloutProgress {
        byOutcome = OrderedMap.copyOf(byOutcome);
        waves = List.copyOf(waves);
    }

    /** Silence counts against a change only while its waves are being watched. */
    static RolloutProgress of(Rollout rollout, RolloutStore store, Instant now) {
        boolean watched = rollout.plan().staging() != null && rollout.state().isUnderWay();
        List<TargetStore.Count> counts = store.targets().count(rollout.tenant(), rollout.id(), watched ? now : null);
        return new RolloutProgress(
                rollout,
                counts.stream()
                        .collect(groupingBy(TargetStore.Count::outcome, summingLong(TargetStore.Count::devices))),
                WaveTally.of(rollout.waves(), counts));
    }

    public long devices() {
        return count(outcome -> true);
    }

    /** Counts the devices that the rollout still waits for. */
    public long open() {
        return count(Outcome::isOpen);
    }

    public long failures() {
        return waves.stream().mapToLong(WaveTally::failures).sum();
    }

    /** Lists what its state allows. Who may do it is another matter. */
    public Set<Control> controls() {
        return Stream.of(Control.values())
                .filter(control -> control.objection(this).isEmpty())
                .collect(toCollection(() -> EnumSet.noneOf(Control.class)));
    }

    long count(Predicate<Outcome> which) {
        return byOutcome.entrySet().stream()
                .filter(entry -> which.test(entry.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }
}
