package dev.setpoint.domain.gap;

import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.reading.Reading;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request for log records, from when it is made until its reply is over.
 *
 * @param from by the device's clock, as is {@code to}
 * @param repliedAt when the newest frame of the reply came
 * @param anchored whether a record of the reply has shown the clock's offset
 * @param held the records that wait for that, with the device's times
 */
public record Poll(
        UUID task,
        Instant from,
        Instant to,
        Instant askedAt,
        @Nullable Instant repliedAt,
        boolean anchored,
        List<Reading> held,
        boolean anyRecords) {
    public Poll {
        held = List.copyOf(held);
    }

    static Poll asked(UUID task, Instant from, Instant to, Instant now) {
        return new Poll(task, from, to, now, null, false, List.of(), false);
    }

    Poll replied(Instant at, List<Reading> records) {
        return new Poll(
                task,
                from,
                to,
                askedAt,
                Times.later(at, repliedAt),
                anchored,
                Stream.concat(held.stream(), records.stream()).toList(),
                anyRecords || !records.isEmpty());
    }

    Poll merged(boolean nowAnchored) {
        return new Poll(task, from, to, askedAt, repliedAt, nowAnchored, List.of(), anyRecords);
    }

    /** Tells whether it took in all the readings of a gap, on a clock that is so far ahead. */
    boolean covers(Gap gap, Duration clockOffset) {
        Duration half = gap.interval().dividedBy(2);
        return !from.isAfter(gap.after().plus(clockOffset).plus(half))
                && !to.isBefore(gap.before().plus(clockOffset).minus(half));
    }
}
