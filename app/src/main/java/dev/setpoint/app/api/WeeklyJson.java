package dev.setpoint.app.api;

import static java.util.stream.Collectors.toSet;

import dev.setpoint.app.openapi.About;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.timing.Weekdays;
import dev.setpoint.domain.timing.WeeklySpan;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hours of some weekdays, by the tenant's clocks. */
record WeeklyJson(List<String> days, String from, String to) {

    record Hours(
            @About("Such as monday or mon; by default all") @Nullable
            List<String> days,

            @About("Such as 22:00") String from,

            @About("On the next day, if it is not after from")
            String to) {}

    static List<WeeklyJson> of(List<WeeklySpan> spans) {
        return spans.stream()
                .map(span -> new WeeklyJson(
                        write(span.days()), span.from().toString(), span.to().toString()))
                .toList();
    }

    static List<String> write(Set<DayOfWeek> days) {
        return days.stream().map(Codes::of).toList();
    }

    static List<WeeklySpan> windows(JsonInput body) {
        return spans(body, "windows");
    }

    static List<WeeklySpan> spans(JsonInput body, String member) {
        return body.optional(member).stream()
                .flatMap(windows -> windows.items().stream())
                .map(WeeklyJson::span)
                .toList();
    }

    static Set<DayOfWeek> days(JsonInput list) {
        Set<DayOfWeek> days = list.items().stream()
                .map(day -> Weekdays.parse(day.path(), day.text()))
                .collect(toSet());
        if (days.isEmpty()) {
            throw Problem.invalid(list.path(), "List at least one day of the week.");
        }
        return days;
    }

    static LocalTime timeOfDay(JsonInput time) {
        if (!time.text().matches("([01]\\d|2[0-3]):[0-5]\\d")) {
            throw Problem.invalid(
                    time.path(),
                    Text.quoted(time.text()) + " is not a time of day. Write it like 06:30; midnight is 00:00.");
        }
        return LocalTime.parse(time.text());
    }

    private static WeeklySpan span(JsonInput window) {

        JsonInput to = window.required("to");
        return new WeeklySpan(
                window.optional("days").map(WeeklyJson::days).orElse(EnumSet.allOf(DayOfWeek.class)),
                timeOfDay(window.required("from")),
                to.text().equals("24:00") ? LocalTime.MIDNIGHT : timeOfDay(to));
    }
}
