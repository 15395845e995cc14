package dev.setpoint.domain.timing;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.Set;

/**
 * The same hours on some days of each week.
 *
 * @param days on which it opens
 * @param to if this is not after {@code from}, it closes on the next day
 */
public record WeeklySpan(Set<DayOfWeek> days, LocalTime from, LocalTime to) {
    public WeeklySpan {
        days = Weekdays.checked(days);
        from = from.truncatedTo(ChronoUnit.MINUTES);
        to = to.truncatedTo(ChronoUnit.MINUTES);
    }

    /** Returns the span that opens on a date. It is empty on other days, and if the clocks jump over all of it. */
    Optional<Stretch> on(LocalDate date, ZoneId zone) {
        if (!days.contains(date.getDayOfWeek())) {
            return Optional.empty();
        }
        LocalDate closing = to.isAfter(from) ? date : date.plusDays(1);
        return Optional.of(
                        new Stretch(WallClock.first(date.atTime(from), zone), WallClock.last(closing.atTime(to), zone)))
                .filter(stretch -> stretch.end().isAfter(stretch.start()));
    }

    public String inWords() {
        return Weekdays.inWords(days) + " from " + from + " to " + to;
    }
}
