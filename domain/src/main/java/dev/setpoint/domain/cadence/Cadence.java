package dev.setpoint.domain.cadence;

import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.driver.AlarmTraffic;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The recent rhythm of a device's frames.
 *
 * @param since frames before this time, a delivery or a restart, show an interval that may be gone
 * @param last the newest periodic frame
 * @param extraFrames the frames since then that were plainly not periodic
 * @param lastObserved the interval that was last concluded
 */
public record Cadence(
        @Nullable Instant since,
        @Nullable Beat last,
        int extraFrames,
        @Nullable Run run,
        @Nullable Duration lastObserved) {
    public static final Cadence NONE = new Cadence(null, null, 0, null, null);

    /** A periodic frame. */
    public record Beat(Instant at, long counter) {}

    /** Forgets the frames before a time. The frame that carried an ACK may have arrived first, and stays. */
    public Cadence restartedAt(Instant at) {
        Instant from = Times.later(at, since);
        return last != null && !last.at().isBefore(from)
                ? new Cadence(from, last, extraFrames, null, lastObserved)
                : new Cadence(from, null, 0, null, lastObserved);
    }

    public Cadence afterExtraFrame() {
        return new Cadence(since, last, extraFrames + 1, run, lastObserved);
    }

    /** Takes a periodic frame that is newer than all before it. The counter's step allows for lost frames. */
    public Cadence after(Beat beat, Optional<AlarmTraffic> alarm) {
        if (since != null && beat.at().isBefore(since)) {
            return this;
        }
        Run gap = last == null ? null : gap(last, beat);
        if (gap == null
                || alarm.filter(traffic -> traffic.certain() && !Tolerance.exceeds(gap.spacing(), traffic.repeat()))
                        .isPresent()) {
            return new Cadence(since, beat, 0, null, lastObserved);
        }
        return new Cadence(since, beat, 0, run == null ? gap : run.and(gap), lastObserved);
    }

    public Cadence observing(Duration interval) {
        return new Cadence(since, last, extraFrames, run, interval);
    }

    private @Nullable Run gap(Beat from, Beat to) {
        long steps = to.counter() - from.counter() - extraFrames;
        Duration length = Duration.between(from.at(), to.at());
        return steps < 1 ? null : new Run(length.dividedBy(steps), 1, length, steps == 1 ? 1 : 0, from.at());
    }
}
