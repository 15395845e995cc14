package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Finding;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Judges the times that a device gives in a frame. A clock that was never set starts long ago. */
record DeviceClock(Instant receivedAt) {
    static final String REMEDY = "Switch time sync on, or set the clock.";

    private static final Instant EARLIEST = Instant.parse("2020-01-01T00:00:00Z");
    private static final Duration MOST_AHEAD = Duration.ofDays(1);

    Optional<Instant> credible(long unixSeconds) {
        return Optional.of(Instant.ofEpochSecond(unixSeconds))
                .filter(time ->
                        !time.isBefore(EARLIEST) && !time.minus(MOST_AHEAD).isAfter(receivedAt));
    }

    /** Warns of a live frame's time that shows the clock to be wrong. The reading takes the network's time. */
    Optional<Finding> warningAbout(long unixSeconds) {
        return credible(unixSeconds).isPresent()
                ? Optional.empty()
                : Optional.of(new Finding.Warning("The device's clock reads " + Instant.ofEpochSecond(unixSeconds)
                        + ", so its log cannot be charted. " + REMEDY));
    }
}
