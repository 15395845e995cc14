package dev.setpoint.domain.escalation;

import dev.setpoint.domain.notice.Delivery;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Spaces a destination's messages out once they come thick and fast, so that what follows gathers into digests. */
final class StormBrake {
    static final Duration MEMORY = Duration.ofMinutes(30);

    private static final int FREE_MESSAGES = 3;
    private static final List<Duration> PAUSES =
            List.of(Duration.ofMinutes(1), Duration.ofMinutes(2), Duration.ofMinutes(5));

    private StormBrake() {}

    /**
     * Returns when the next message may go. Less urgent ones do not count, so a storm of warnings delays no critical alarm.
     *
     * @param recent the deliveries within {@link #MEMORY}, the newest first
     */
    static Instant releaseAt(List<Delivery> recent, int urgency, Instant now) {
        List<Delivery> counted = recent.stream()
                .filter(sent -> sent.content() == Delivery.Content.ALARMS && sent.urgency() >= urgency)
                .toList();
        if (counted.size() < FREE_MESSAGES) {
            return now;
        }
        return counted.get(0).createdAt().plus(PAUSES.get(Math.min(counted.size() - FREE_MESSAGES, PAUSES.size() - 1)));
    }
}
