package dev.setpoint.domain.rollout;

import dev.setpoint.domain.common.Words;
import java.util.List;
import java.util.Optional;

/** Judges a rollout's waves by its staging, leaving out the failures that were forgiven. */
final class WaveCheck {
    private final Staging staging;
    private final int number;
    private final WaveTally present;
    private final WaveTally soFar;

    WaveCheck(Staging staging, Stage stage, List<WaveTally> waves) {
        WaveTally released = waves.stream().limit(stage.wave() + 1L).reduce(WaveTally.NONE, WaveTally::plus);
        long fresh = Math.max(0, released.failures() - stage.forgiven());
        this.staging = staging;
        this.number = stage.wave() + 1;
        this.present = waves.get(stage.wave()).blamedFor(fresh);
        this.soFar = released.blamedFor(fresh);
    }

    /** A large wave that fails must not hide behind earlier successes, nor an earlier one that falls silent go unseen. */
    Optional<String> reasonToHalt() {
        if (failsTooOften(present)) {
            return Optional.of(inWords(present, "in wave " + number));
        }
        if (failsTooOften(soFar)) {
            return Optional.of(inWords(soFar, "so far"));
        }
        return present.open() == 0 && !hasPassed()
                ? Optional.of(inWords(present, "in wave " + number) + " It cannot reach the " + staging.successPercent()
                        + " % of successes that it needs.")
                : Optional.empty();
    }

    boolean hasPassed() {
        return present.succeeded() * 100 >= present.counted() * staging.successPercent();
    }

    private boolean failsTooOften(WaveTally tally) {
        return tally.failures() > 0
                && tally.settled() >= Math.min(staging.minSample(), tally.counted())
                && tally.failures() * 100 >= tally.settled() * staging.failurePercent();
    }

    private static String inWords(WaveTally tally, String where) {
        return tally.failures() + " of " + Words.count(tally.settled(), "device") + " failed " + where
                + (tally.fellSilent() == 0
                        ? "."
                        : "; " + tally.fellSilent() + " of them fell silent after the change.");
    }
}
