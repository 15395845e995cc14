package dev.setpoint.domain.cadence;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.driver.AlarmTraffic;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * Decides what a run of gaps proves.
 *
 * <p>Button presses and alarms only add frames. So a longer interval than expected is believed after two gaps, and a
 * shorter one only after three without a lost frame that outlast the expected interval.
 *
 * @param believed the last known interval, however weak its evidence
 */
public record IntervalObserver(Optional<Duration> believed, Optional<Duration> desired, Duration factory) {
    /**
     * An interval that the frames show from a time on.
     *
     * @param orAlarm whether a standing alarm would look the same, so that it only casts doubt on what was believed
     */
    public record Sighting(Duration interval, Instant at, boolean orAlarm) {}

    public Optional<Sighting> conclude(Cadence cadence, Optional<AlarmTraffic> alarm) {
        Run run = cadence.run();
        if (run == null || run.directGaps() == 0 || run.gaps() < 2 || mayBeOneButtonPress(run, cadence)) {
            return Optional.empty();
        }
        Duration interval = believed.filter(known -> Tolerance.matches(run.spacing(), known))
                .or(() -> desired.filter(known -> Tolerance.matches(run.spacing(), known)))
                .orElseGet(() -> Tolerance.roundest(run.spacing()));
        Duration expected = believed.orElse(factory);
        boolean shorter = interval.compareTo(expected) < 0;
        if (shorter && (run.directGaps() < 3 || !Tolerance.exceeds(run.span(), expected))) {
            return Optional.empty();
        }
        boolean orAlarm = shorter
                && alarm.filter(traffic -> Tolerance.matches(run.spacing(), traffic.repeat()))
                        .isPresent();
        return Optional.of(new Sighting(interval, run.lastGapFrom(), orAlarm));
    }

    /** A press half-way through the former interval makes two equal gaps. */
    private boolean mayBeOneButtonPress(Run run, Cadence cadence) {
        return run.directGaps() < 3
                && Tolerance.matches(
                        run.spacing().multipliedBy(2), requireNonNullElse(cadence.lastObserved(), factory));
    }
}
