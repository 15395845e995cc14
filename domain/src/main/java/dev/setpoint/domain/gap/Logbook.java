package dev.setpoint.domain.gap;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.common.Times;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What gap repair knows about one device. It is changed only while the device is locked.
 *
 * @param gaps oldest first. One that has been filled is dropped
 * @param clockOffset how far the device's clock is ahead; null until its records have shown that
 * @param dueAt when it must next be looked at
 */
public record Logbook(
        List<Gap> gaps,
        @Nullable Duration clockOffset,
        @Nullable Poll poll,
        @Nullable Instant dueAt) {
    public static final Logbook BLANK = new Logbook(List.of(), null, null, null);

    private static final int MAX_GAPS = 300;

    public Logbook {
        List<Gap> sorted =
                gaps.stream().sorted(Comparator.comparing(Gap::after)).toList();
        gaps = List.copyOf(sorted.subList(Math.max(0, sorted.size() - MAX_GAPS), sorted.size()));
    }

    Duration assumedOffset() {
        return requireNonNullElse(clockOffset, Duration.ZERO);
    }

    List<Gap> in(Gap.State state) {
        return gaps.stream().filter(gap -> gap.state() == state).toList();
    }

    Logbook and(Gap gap) {
        return new Logbook(Stream.concat(gaps.stream(), Stream.of(gap)).toList(), clockOffset, poll, dueAt);
    }

    /** Puts others, or none, in the place of each gap in one state. */
    Logbook replacing(Gap.State state, Function<Gap, List<Gap>> change) {
        return new Logbook(
                gaps.stream()
                        .flatMap(gap -> gap.state() == state ? change.apply(gap).stream() : Stream.of(gap))
                        .toList(),
                clockOffset,
                poll,
                dueAt);
    }

    Logbook moving(Gap.State from, Gap.State to) {
        return replacing(from, gap -> List.of(gap.in(to)));
    }

    Logbook withOffset(Duration offset) {
        return new Logbook(gaps, offset, poll, dueAt);
    }

    Logbook with(@Nullable Poll other) {
        return new Logbook(gaps, clockOffset, other, dueAt);
    }

    Logbook due(@Nullable Instant at) {
        return new Logbook(gaps, clockOffset, poll, at);
    }

    Logbook dueBy(Instant at) {
        return due(Times.earlier(at, dueAt));
    }
}
