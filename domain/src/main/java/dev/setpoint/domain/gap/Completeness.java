package dev.setpoint.domain.gap;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.timing.Stretch;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How much of a time a device's readings account for.
 *
 * @param watched the part of the period asked for that has passed since the device was registered
 * @param readings how many there are, with the recovered ones
 * @param gaps oldest first, as are the recoveries
 */
public record Completeness(Stretch watched, long readings, List<Missing> gaps, List<Recovery> recoveries) {
    public Completeness {
        gaps = List.copyOf(gaps);
        recoveries = List.copyOf(recoveries);
    }

    /**
     * The time from when a reading was due until one came.
     *
     * @param repair null if gap repair has not taken it up
     */
    public record Missing(Stretch stretch, long readings, Gap.@Nullable State repair) {
        public String inWords() {
            return repair == null ? "Not asked for" : repair.label();
        }
    }

    /** Consecutive readings that came afterwards, from the device's log or buffer. */
    public record Recovery(Instant first, Instant last, long readings, Instant receivedAt) {}

    /** A reading, reduced to when it was made and when it came. */
    public record Mark(Instant at, Instant receivedAt) {}

    /**
     * Measures a time by the readings around it.
     *
     * @param marks oldest first, with the nearest on each side of the time if there are any
     * @param known the gaps that gap repair has taken up
     */
    public static Completeness of(Stretch watched, List<Mark> marks, Intervals intervals, List<Gap> known) {
        List<Missing> gaps = new ArrayList<>();
        List<Recovery> recoveries = new ArrayList<>();
        Instant previous = null;
        boolean recovering = false;
        long readings = 0;
        for (Mark mark : marks) {
            between(previous, mark.at(), watched, intervals, known).ifPresent(gaps::add);
            previous = mark.at();
            if (watched.contains(mark.at())) {
                readings++;
                boolean late = mark.receivedAt()
                        .isAfter(mark.at().plus(intervals.at(mark.at()).dividedBy(2)));
                if (late) {
                    Recovery run = recovering
                            ? recoveries.remove(recoveries.size() - 1)
                            : new Recovery(mark.at(), mark.at(), 0, mark.receivedAt());
                    recoveries.add(new Recovery(
                            run.first(),
                            mark.at(),
                            run.readings() + 1,
                            Times.later(mark.receivedAt(), run.receivedAt())));
                }
                recovering = late;
            }
        }
        if (previous == null || previous.isBefore(watched.end())) {
            between(previous, watched.end(), watched, intervals, known).ifPresent(gaps::add);
        }
        return new Completeness(watched, readings, gaps, recoveries);
    }

    public long missing() {
        return gaps.stream().mapToLong(Missing::readings).sum();
    }

    public long recovered() {
        return recoveries.stream().mapToLong(Recovery::readings).sum();
    }

    public Duration timeInGaps() {
        return gaps.stream().map(gap -> gap.stretch().length()).reduce(Duration.ZERO, Duration::plus);
    }

    /** Returns the share of the time that lies in no gap. It is rounded down, so 100 means that there is none. */
    public BigDecimal percent() {
        long whole = watched.length().toMillis();
        return readings == 0 && gaps.isEmpty()
                ? BigDecimal.ZERO.setScale(1)
                : BigDecimal.valueOf(100 * (whole - timeInGaps().toMillis()))
                        .divide(BigDecimal.valueOf(whole), 1, RoundingMode.DOWN);
    }

    private static Optional<Missing> between(
            @Nullable Instant previous, Instant next, Stretch watched, Intervals intervals, List<Gap> known) {
        Duration interval = intervals.at(requireNonNullElse(previous, watched.start()));
        // A device's first reading may take an interval to come.
        boolean firstInTime =
                previous == null && !next.isAfter(watched.start().plus(Intervals.longestSpacing(interval)));
        Instant due = previous == null ? watched.start() : intervals.reachOf(previous, next);
        Stretch gap = new Stretch(Times.later(due, watched.start()), Times.earlier(next, watched.end()));
        if (firstInTime || !gap.start().isBefore(gap.end())) {
            return Optional.empty();
        }
        long missing = Math.max(1, Math.round((double) gap.length().toMillis() / interval.toMillis()));
        Gap.State repair = known.stream()
                .filter(one -> one.overlaps(gap))
                .map(Gap::state)
                .findFirst()
                .orElse(null);
        return Optional.of(new Missing(gap, missing, repair));
    }
}
