package dev.setpoint.domain.report;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;

/** How often a report is mailed. It covers the calendar day, the week from Monday, or the month that has just ended. */
public enum Frequency {
    DAILY,
    WEEKLY,
    MONTHLY;

    /** Returns the first day of the period that holds a day. */
    LocalDate startOf(LocalDate day) {
        return switch (this) {
            case DAILY -> day;
            case WEEKLY -> day.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
            case MONTHLY -> day.withDayOfMonth(1);
        };
    }

    LocalDate startAfter(LocalDate day) {
        LocalDate start = startOf(day);
        return switch (this) {
            case DAILY -> start.plusDays(1);
            case WEEKLY -> start.plusWeeks(1);
            case MONTHLY -> start.plusMonths(1);
        };
    }
}
