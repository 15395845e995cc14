package dev.setpoint.domain.escalation;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.measurement.TemperatureUnit;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Alarms in words, with a tenant's zone and unit. */
record Phrasing(ZoneId zone, TemperatureUnit unit, Instant now) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM yyyy HH:mm z", Locale.ENGLISH);

    /** Returns "Critical: Fridge 3: Probe temperature too high". */
    static String title(Notice.Item item) {
        Alarm alarm = item.listed().alarm();
        String severity = alarm.topic().severity().label();
        String lead = item.reason() == Reason.RAISED
                ? severity
                : item.reason().label() + (item.reason().callsForAction() ? ", " + lower(severity) : "");
        return lead + ": " + item.listed().name() + ": " + alarm.headline();
    }

    /** Returns "Critical: 12 alarms need attention, and 3 updates". The items have the most pressing first. */
    static String title(List<Notice.Item> items) {
        long pressing =
                items.stream().filter(item -> item.reason().callsForAction()).count();
        if (pressing == 0) {
            return "Updates on " + Words.count(items.size(), "alarm");
        }
        return items.get(0).listed().alarm().topic().severity().label() + ": " + Words.count(pressing, "alarm")
                + (pressing == 1 ? " needs" : " need") + " attention"
                + (pressing == items.size() ? "" : ", and " + Words.count(items.size() - pressing, "update"));
    }

    /** Returns "Raised: 12. Cleared: 3." */
    static String counts(List<Notice.Item> items) {
        Map<Reason, Integer> counts = new EnumMap<>(Reason.class);
        items.forEach(item -> counts.merge(item.reason(), 1, Integer::sum));
        return counts.entrySet().stream()
                .map(count ->
                        String.format(Locale.ROOT, "%s: %,d.", count.getKey().label(), count.getValue()))
                .collect(joining(" "));
    }

    String summary(Notice.Item item) {
        Alarm alarm = item.listed().alarm();
        return title(item)
                + peak(alarm).map(peak -> ", peak " + peak).orElse("")
                + (alarm.clearedAt() == null ? ", since " : ", for " + length(alarm) + " from ")
                + time(alarm.startedAt());
    }

    List<String> story(Notice.Item item) {
        AlarmStore.Listed listed = item.listed();
        Alarm alarm = listed.alarm();
        Topic topic = alarm.topic();
        List<String> lines = new ArrayList<>();
        lines.add(
                listed.device() == null
                        ? "Connection: " + listed.name()
                        : "Device: " + listed.name() + " (" + listed.device() + ")");
        lines.add("Alarm: " + alarm.headline() + " (" + lower(topic.severity().label()) + ")");
        if (!topic.policyName().isEmpty()) {
            lines.add("Policy: " + topic.policyName());
        }
        peak(alarm).ifPresent(peak -> lines.add("Peak: " + peak));
        lines.add(
                "Began: " + time(alarm.startedAt()) + (alarm.clearedAt() == null ? ", " + length(alarm) + " ago" : ""));
        Optional.ofNullable(alarm.clearedAt())
                .ifPresent(end -> lines.add("Ended: " + time(end) + ", after " + length(alarm)));
        if (!alarm.note().isEmpty()) {
            lines.add("Note: " + alarm.note());
        }
        Optional.ofNullable(alarm.acknowledgement())
                .ifPresent(seen -> lines.add("Acknowledged: " + time(seen.at()) + ", by " + seen.by()
                        + (seen.comment().isEmpty() ? "" : ": " + seen.comment())));
        if (item.reason() == Reason.FOUND_AFTERWARDS) {
            lines.add("Readings that arrived late showed it, when it was already over.");
        } else if (item.reason() == Reason.ESCALATED || item.reason() == Reason.REMINDER) {
            lines.add("Nobody has acknowledged it yet.");
        }
        return lines;
    }

    private Optional<String> peak(Alarm alarm) {
        Metric metric = alarm.topic().metric();
        BigDecimal peak = alarm.peak();
        return metric == null || peak == null ? Optional.empty() : Optional.of(unit.inWords(metric, peak));
    }

    private String length(Alarm alarm) {
        Duration length = alarm.duration(now);
        return Words.duration(length.toMinutes() == 0 ? length : length.truncatedTo(ChronoUnit.MINUTES));
    }

    private String time(Instant at) {
        return TIME.format(at.atZone(zone));
    }

    private static String lower(String word) {
        return word.toLowerCase(Locale.ROOT);
    }
}
