package dev.setpoint.domain.gap;

import dev.setpoint.domain.cadence.Cadence;
import dev.setpoint.domain.cadence.Run;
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
        Optional<Duration> former = was.twin().knownInterval(pace);
        Duration after = is.twin().knownInterval(pace).orElse(null);
        // A guess is no change: it would go on making gaps after the truth was known.
        if (after == null || former.equals(Optional.of(after))) {
            return Optional.empty();
        }
        Cadence cadence = is.twin().cadence();
        Run run = cadence.run();
        Cadence.Beat last = cadence.last();
        if (run != null && last != null && after.equals(cadence.lastObserved())) {
            return Optional.of(new IntervalChange(
                    is.key(),
                    last.at().minus(run.span()).minusSeconds(1).truncatedTo(ChronoUnit.SECONDS),
                    former.orElse(after),
                    after));
        }
        Duration before = was.twin().interval(pace);
        // An ACK comes with the uplink after the command, which is one new interval later.
        Duration unnoticed = after.compareTo(before) > 0 ? Intervals.longestSpacing(after) : Duration.ZERO;
        return Optional.of(new IntervalChange(is.key(), now.minus(unnoticed), before, after));
    }
}
