package dev.setpoint.domain.gap;

import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.cadence.Cadence;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.driver.Pace;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** From a time on, a device's readings came at another interval. */
public record IntervalChange(DeviceKey device, Instant since, Duration before, Duration after) {
    /** Dates a change back to the frames that showed it, so that the time it took to learn of it is no gap. */
    static Optional<IntervalChange> of(Device was, Device is, Pace pace, Instant now) {
        Duration before = was.twin().interval(pace);
        Duration after = is.twin().interval(pace);
        if (before.equals(after)) {
            return Optional.empty();
        }
        Cadence cadence = is.twin().cadence();
        if (cadence.run() != null && cadence.last() != null && after.equals(cadence.lastObserved())) {
            // The first interval to be seen replaces a mere guess.
            return was.twin()
                    .knownInterval(pace)
                    .map(known -> new IntervalChange(
                            is.key(),
                            requireNonNull(cadence.last())
                                    .at()
                                    .minus(requireNonNull(cadence.run()).span())
                                    .minusSeconds(1)
                                    .truncatedTo(ChronoUnit.SECONDS),
                            known,
                            after));
        }
        // An ACK comes with the uplink after the command, which is one new interval later.
        Duration unnoticed = after.compareTo(before) > 0 ? Intervals.longestSpacing(after) : Duration.ZERO;
        return Optional.of(new IntervalChange(is.key(), now.minus(unnoticed), before, after));
    }
}
