package dev.setpoint.domain.timing;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Some days of the week. */
public final class Weekdays {
    private Weekdays() {}

    /** Returns the days in their order, or refuses none at all. */
    static Set<DayOfWeek> checked(Set<DayOfWeek> days) {
        if (days.isEmpty()) {
            throw Problem.invalid("days", "Choose at least one day of the week.");
        }
        return Collections.unmodifiableSet(EnumSet.copyOf(days));
    }

    /** Reads a name or its first three letters, in any case. */
    public static DayOfWeek parse(String field, String text) {
        return Stream.of(DayOfWeek.values())
                .filter(day -> day.name().equalsIgnoreCase(text.strip())
                        || shortName(day).equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() ->
                        Problem.invalid(field, Text.quoted(text) + " is not a day. Write it like monday, or mon."));
    }

    public static String shortName(DayOfWeek day) {
        return day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
    }

    /** Returns "every day", "Mon to Fri" or "Sat, Sun". */
    static String inWords(Set<DayOfWeek> days) {
        List<DayOfWeek> sorted = days.stream().sorted().toList();
        DayOfWeek first = sorted.get(0);
        DayOfWeek last = sorted.get(sorted.size() - 1);
        if (sorted.size() == DayOfWeek.values().length) {
            return "every day";
        }
        return sorted.size() > 2 && EnumSet.range(first, last).equals(days)
                ? shortName(first) + " to " + shortName(last)
                : sorted.stream().map(Weekdays::shortName).collect(joining(", "));
    }
}
