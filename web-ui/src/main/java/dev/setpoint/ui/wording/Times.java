package dev.setpoint.ui.wording;

import dev.setpoint.domain.timing.Stretch;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Moments in words, by the product's clock and in the tenant's time zone. */
public record Times(Clock clock, ZoneId zone) {
    private static final DateTimeFormatter TIME = pattern("HH:mm");
    private static final DateTimeFormatter THIS_YEAR = pattern("d MMM HH:mm");
    private static final DateTimeFormatter OTHER_YEAR = pattern("d MMM yyyy HH:mm");
    private static final DateTimeFormatter WITH_WEEKDAY = pattern("EEE d MMM HH:mm");
    private static final DateTimeFormatter TO_THE_SECOND = pattern("d MMM HH:mm:ss");

    public Instant now() {
        return clock.instant();
    }

    /** "just now", "12 min ago", "in 3 h". */
    public String relative(Instant moment) {
        Duration age = Duration.between(moment, now());
        if (age.abs().toMinutes() < 1) {
            return "just now";
        }
        return age.isNegative() ? "in " + Amounts.roughly(age.negated()) : Amounts.roughly(age) + " ago";
    }

    /** "today 14:05", "tomorrow 02:00", "3 Mar 09:30". */
    public String at(Instant moment) {
        var local = moment.atZone(zone);
        LocalDate day = local.toLocalDate();
        LocalDate today = LocalDate.ofInstant(now(), zone);
        if (day.equals(today)) {
            return "today " + TIME.format(local);
        }
        if (day.equals(today.minusDays(1))) {
            return "yesterday " + TIME.format(local);
        }
        if (day.equals(today.plusDays(1))) {
            return "tomorrow " + TIME.format(local);
        }
        return (day.getYear() == today.getYear() ? THIS_YEAR : OTHER_YEAR).format(local);
    }

    /** "Yesterday 14:05 to today 02:00". */
    public String between(Stretch stretch) {
        return Amounts.capitalised(at(stretch.start())) + " to " + at(stretch.end());
    }

    /** "Sun 3 Mar 09:30", for what goes by the week. */
    public String onWeekday(Instant moment) {
        return WITH_WEEKDAY.format(moment.atZone(zone));
    }

    /** For logs, where the order of close events matters. */
    public String exactly(Instant moment) {
        return TO_THE_SECOND.format(moment.atZone(zone));
    }

    private static DateTimeFormatter pattern(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
    }
}
