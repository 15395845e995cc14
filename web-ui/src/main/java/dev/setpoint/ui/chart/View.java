package dev.setpoint.ui.chart;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.gap.Survey;
import dev.setpoint.domain.timing.Stretch;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The time that a chart shows: the latest stretch of some length, which moves with the clock, or a fixed one.
 *
 * @param fixedEnd null while it follows the clock
 */
record View(Duration length, @Nullable Instant fixedEnd) {
    static final List<View> LATEST = Stream.of(
                    Duration.ofHours(6),
                    Duration.ofDays(1),
                    Duration.ofDays(7),
                    Duration.ofDays(30),
                    Duration.ofDays(365))
            .map(length -> new View(length, null))
            .toList();
    static final View USUAL = new View(Duration.ofDays(1), null);

    private static final Duration SHORTEST = Duration.ofMinutes(10);

    /** A moving end takes this many steps over its length, so that most refreshes find nothing to read. */
    private static final int STEPS = 100;

    /** Returns the view of a time, widened or narrowed about its middle to what a chart can show. */
    static View of(Stretch wanted) {
        return about(wanted, wanted.length());
    }

    Stretch at(Instant now) {
        long step = length.toSeconds() / STEPS;
        Instant end = requireNonNullElse(fixedEnd, Instant.ofEpochSecond((now.getEpochSecond() / step + 1) * step));
        return new Stretch(end.minus(length), end);
    }

    View closer(Instant now) {
        return about(at(now), length.dividedBy(2));
    }

    View wider(Instant now) {
        return about(at(now), length.multipliedBy(2)).notBeyond(now);
    }

    View earlier(Instant now) {
        return new View(length, at(now).end().minus(length.dividedBy(2)));
    }

    View later(Instant now) {
        return new View(length, at(now).end().plus(length.dividedBy(2))).notBeyond(now);
    }

    private View notBeyond(Instant now) {
        return at(now).end().isAfter(now) ? new View(length, null) : this;
    }

    private static View about(Stretch stretch, Duration wanted) {
        Duration length = Collections.max(List.of(SHORTEST, Collections.min(List.of(wanted, Survey.LONGEST_PERIOD))))
                .truncatedTo(ChronoUnit.SECONDS);
        return new View(
                length,
                stretch.start().plus(stretch.length().plus(length).dividedBy(2)).truncatedTo(ChronoUnit.SECONDS));
    }
}
