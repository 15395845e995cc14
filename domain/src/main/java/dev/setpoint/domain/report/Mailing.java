package dev.setpoint.domain.report;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;

/**
 * A report that is mailed again and again.
 *
 * @param at in the tenant's zone, on the day after each period. The wait lets gap repair bring late readings in
 */
public record Mailing(
        Scope scope, Frequency frequency, LocalTime at, List<String> recipients, List<ReportFiles.Format> formats) {
    public static final LocalTime USUAL_TIME = LocalTime.of(6, 0);

    public Mailing {
        at = at.truncatedTo(ChronoUnit.MINUTES);
        recipients = List.copyOf(recipients);
        formats = formats.stream().distinct().sorted().toList();
    }

    /** Returns when the period that holds a day is mailed. */
    Instant dueFor(LocalDate day, ZoneId zone) {
        return frequency.startAfter(day).atTime(at).atZone(zone).toInstant();
    }

    /** Returns the first day of the oldest period that is not due yet. */
    LocalDate firstNotDue(Instant now, ZoneId zone) {
        LocalDate present = frequency.startOf(LocalDate.ofInstant(now, zone));
        LocalDate previous = frequency.startOf(present.minusDays(1));
        return dueFor(previous, zone).isAfter(now) ? previous : present;
    }

    public String inWords() {
        return switch (frequency) {
                    case DAILY -> "Every day";
                    case WEEKLY -> "Every Monday";
                    case MONTHLY -> "On the 1st of each month";
                }
                + " at " + at;
    }

    public String inFull() {
        return inWords() + ", to " + String.join(", ", recipients);
    }
}
