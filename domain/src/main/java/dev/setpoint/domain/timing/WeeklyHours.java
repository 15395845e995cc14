package dev.setpoint.domain.timing;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Times;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hours that come every week, by the clocks of one zone. Spans that touch count as one. */
public record WeeklyHours(ZoneId zone, List<WeeklySpan> spans) {
    public static final int MAX_SPANS = 14;

    /** More than two weeks, since a change of the clocks can swallow a weekly span once. */
    private static final int DAYS_AHEAD = 16;

    public WeeklyHours {
        spans = List.copyOf(spans);
    }

    /** Returns null, which stands for any time, if there are no spans. */
    public static @Nullable WeeklyHours of(String field, ZoneId zone, List<WeeklySpan> spans) {
        if (spans.size() > MAX_SPANS) {
            throw Problem.invalid(field, "Give at most " + MAX_SPANS + " spans of hours.");
        }
        return spans.isEmpty() ? null : new WeeklyHours(zone, spans);
    }

    public boolean contains(Instant at) {
        return from(at).contains(at);
    }

    /** Returns the stretch that holds a time, or else the next. One that never closes is cut after two weeks. */
    public Stretch from(Instant at) {
        LocalDate yesterday = LocalDate.ofInstant(at, zone).minusDays(1);
        List<Stretch> stretches = yesterday
                .datesUntil(yesterday.plusDays(DAYS_AHEAD))
                .flatMap(date -> spans.stream().flatMap(span -> span.on(date, zone).stream()))
                .sorted(Comparator.comparing(Stretch::start))
                .toList();
        Stretch found = stretches.get(0);
        for (Stretch next : stretches) {
            if (!next.start().isAfter(found.end())) {
                found = new Stretch(found.start(), Times.later(found.end(), next.end()));
            } else if (found.end().isAfter(at)) {
                break;
            } else {
                found = next;
            }
        }
        return found;
    }

    /** Returns by when so much open time has passed, counted from a start and given up after a year. */
    public Instant afterOpenFor(Instant start, Duration needed) {
        Instant horizon = start.plus(Duration.ofDays(365));
        Instant at = start;
        Duration left = needed;
        while (left.compareTo(Duration.ZERO) > 0 && at.isBefore(horizon)) {
            Stretch stretch = from(at);
            Instant opens = Times.later(at, stretch.start());
            at = Times.earlier(stretch.end(), opens.plus(left));
            left = left.minus(Duration.between(opens, at));
        }
        return at;
    }

    public String inWords() {
        return spans.stream().map(WeeklySpan::inWords).collect(joining("; ")) + " (" + zone + ")";
    }
}
