package dev.setpoint.domain.timing;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A time of day on some days of each week. A time that the clocks skip comes as they jump; one that comes twice counts once. */
public record Recurrence(Set<DayOfWeek> days, LocalTime at) {
    private static final int WEEK = 7;

    public Recurrence {
        days = Weekdays.checked(days);
        at = at.truncatedTo(ChronoUnit.MINUTES);
    }

    public Instant firstAfter(Instant time, ZoneId zone) {
        return around(time, zone).filter(time::isBefore).findFirst().orElseThrow();
    }

    /** Returns the last occurrence that is not after a time. */
    public Instant lastBy(Instant time, ZoneId zone) {
        return around(time, zone)
                .filter(occurrence -> !occurrence.isAfter(time))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** Returns the least time from one occurrence to the next, changes of the clocks aside. */
    public Duration shortestGap() {
        return Duration.ofDays(IntStream.rangeClosed(1, WEEK)
                .filter(gap -> days.stream().anyMatch(day -> days.contains(day.plus(gap))))
                .findFirst()
                .orElseThrow());
    }

    public String inWords() {
        return Weekdays.inWords(days) + " at " + at;
    }

    private Stream<Instant> around(Instant time, ZoneId zone) {
        LocalDate today = LocalDate.ofInstant(time, zone);
        return today.minusDays(WEEK + 1)
                .datesUntil(today.plusDays(WEEK + 2))
                .filter(date -> days.contains(date.getDayOfWeek()))
                .map(date -> WallClock.first(date.atTime(at), zone));
    }
}
