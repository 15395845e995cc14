package dev.setpoint.domain.cadence;

import java.time.Duration;
import java.time.Instant;

/**
 * Consecutive gaps between periodic frames that agree.
 *
 * @param spacing the time per frame-counter step of the first gap
 * @param span how long the gaps took together
 * @param directGaps how many had no lost frame in them. A lost frame may have been an extra one
 * @param lastGapFrom when the newest gap began, which is the time that the run speaks for
 */
public record Run(Duration spacing, int gaps, Duration span, int directGaps, Instant lastGapFrom) {
    Run and(Run next) {
        return Tolerance.matches(next.spacing, spacing)
                ? new Run(spacing, gaps + 1, span.plus(next.span), directGaps + next.directGaps, next.lastGapFrom)
                : next;
    }
}
