package dev.setpoint.cellular.gl601;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.driver.Gauge;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The fields of one kind of alarm, and where each stands in its command. */
record AlarmLayout(Metric metric, List<Column> columns) {
    /** Stands for a field that was reported empty or garbled. Leaving it out would keep its former value as proven. */
    static final String UNREADABLE = "unreadable";

    static final String ENABLED = "enabled";
    static final String CHECK = "checkSeconds";
    private static final String LOW = "low";
    private static final String HIGH = "high";
    private static final String VALIDITY = "validitySeconds";
    private static final String REPEAT = "repeatSeconds";

    private static final int DAY_SECONDS = 86_400;
    private static final Pattern WHOLE_NUMBER = Pattern.compile("[+-]?[0-9]{1,7}");

    static final AlarmLayout INTERNAL = new AlarmLayout(
            Metric.TEMPERATURE,
            List.of(
                    enabled(1),
                    number(2, LOW, "Low limit", "°C", -40, 79, 0),
                    number(3, HIGH, "High limit", "°C", -39, 80, 60),
                    validity(4, DAY_SECONDS, 5),
                    repeat(5),
                    check(6)));
    static final AlarmLayout SLOT_TEMPERATURE = new AlarmLayout(
            Metric.TEMPERATURE,
            List.of(
                    enabled(3),
                    number(4, LOW, "Low limit", "°C", -40, 79, 0),
                    number(5, HIGH, "High limit", "°C", -39, 80, 60),
                    validity(6, 30, 2),
                    repeat(7),
                    check(13)));
    static final AlarmLayout SLOT_HUMIDITY = new AlarmLayout(
            Metric.HUMIDITY,
            List.of(
                    enabled(8),
                    number(9, LOW, "Low limit", "%RH", 0, 99, 20),
                    number(10, HIGH, "High limit", "%RH", 1, 100, 80),
                    validity(11, 30, 2),
                    repeat(12)));

    /** A field, and its place in the command from 0. */
    record Column(int position, FieldSpec spec) {
        FieldValue read(List<String> fields) {
            String text = fields.get(position);
            if (spec instanceof FieldSpec.Toggle) {
                return text.equals("0") || text.equals("1")
                        ? FieldValue.of(text.equals("1"))
                        : FieldValue.of(UNREADABLE);
            }
            return WHOLE_NUMBER.matcher(text).matches()
                    ? FieldValue.of(Long.parseLong(text))
                    : FieldValue.of(UNREADABLE);
        }
    }

    List<SettingForm> forms() {
        return List.of(new SettingForm(
                null, "Limits", columns.stream().map(Column::spec).toList(), Versions.ALL, Evidence.VERIFIED));
    }

    /** Writes the fields that the value has. */
    void write(SettingValue alarm, List<String> fields) {
        for (Column column : columns) {
            FieldValue value = alarm.fields().get(column.spec().name());
            if (value instanceof FieldValue.Flag flag) {
                fields.set(column.position(), flag.on() ? "1" : "0");
            } else if (value instanceof FieldValue.Quantity quantity) {
                fields.set(column.position(), Words.number(quantity.number()));
            }
        }
    }

    /** Reads every field as found, in range or not. */
    SettingValue read(List<String> fields) {
        return new SettingValue(columns.stream()
                .collect(toUnmodifiableMap(column -> column.spec().name(), column -> column.read(fields))));
    }

    Optional<Effect> effect(SettingKey key, List<String> fields) {
        if (columns.stream().allMatch(column -> fields.get(column.position()).isEmpty())) {
            return Optional.empty();
        }
        SettingValue value = read(fields);
        return Optional.of(new Effect(key, hasUnreadable(value) ? null : value));
    }

    String describe(SettingValue alarm) {
        if (isOff(alarm)) {
            return "off";
        }
        return limit(alarm, LOW) + " to " + limit(alarm, HIGH) + " " + metric.unit()
                + period(alarm, VALIDITY).map(period -> " for " + period).orElse("")
                + period(alarm, REPEAT)
                        .map(period -> ", repeats every " + period)
                        .orElse("")
                + (isUsualCheck(alarm)
                        ? ""
                        : period(alarm, CHECK)
                                .map(period -> ", checked every " + period)
                                .orElse(""))
                + (hasUnreadable(alarm) ? " (partly unreadable)" : "");
    }

    /** Returns an alarm that reports a breach at once. It has no check interval, which not every layout has. */
    static SettingValue waking(Gauge.Band band, Duration repeat) {
        return new SettingValue(Map.of(
                ENABLED,
                FieldValue.of(true),
                LOW,
                FieldValue.of(band.low()),
                HIGH,
                FieldValue.of(band.high()),
                VALIDITY,
                FieldValue.of(0),
                REPEAT,
                FieldValue.of(repeat.toSeconds())));
    }

    static boolean isOff(SettingValue alarm) {
        return FieldValue.of(false).equals(alarm.fields().get(ENABLED));
    }

    static boolean isWithinLimits(SettingValue alarm, BigDecimal value) {
        return alarm.number(LOW).filter(low -> low.compareTo(value) <= 0).isPresent()
                && alarm.number(HIGH).filter(high -> high.compareTo(value) >= 0).isPresent();
    }

    private static boolean hasUnreadable(SettingValue alarm) {
        return alarm.fields().containsValue(FieldValue.of(UNREADABLE));
    }

    private boolean isUsualCheck(SettingValue alarm) {
        return columns.stream()
                .map(Column::spec)
                .anyMatch(spec -> spec.name().equals(CHECK)
                        && requireNonNull(spec.fallback()).equals(alarm.fields().get(CHECK)));
    }

    private static String limit(SettingValue alarm, String field) {
        return alarm.number(field).map(BigDecimal::toString).orElse("?");
    }

    /** It is empty for 0 too, which means at once, or never. */
    private static Optional<String> period(SettingValue alarm, String field) {
        return alarm.number(field)
                .filter(seconds -> seconds.signum() != 0)
                .map(seconds -> seconds.signum() > 0
                                && WHOLE_NUMBER.matcher(seconds.toString()).matches()
                        ? Words.duration(Duration.ofSeconds(seconds.longValue()))
                        : seconds + " s");
    }

    private static Column enabled(int position) {
        return new Column(position, new FieldSpec.Toggle(ENABLED, "Enabled", FieldValue.of(true)));
    }

    private static Column validity(int position, int max, int fallback) {
        return number(position, VALIDITY, "Alarm delay", "s", 0, max, fallback);
    }

    private static Column check(int position) {
        return number(position, CHECK, "Check interval", "s", 1, DAY_SECONDS, 5);
    }

    private static Column repeat(int position) {
        return new Column(
                position,
                new FieldSpec.Numeric(
                        REPEAT,
                        "Repeat interval",
                        "s",
                        BigDecimal.valueOf(30),
                        BigDecimal.valueOf(43_200),
                        BigDecimal.ONE,
                        FieldValue.of(0),
                        "no repeats"));
    }

    private static Column number(int position, String name, String label, String unit, int min, int max, int fallback) {
        return new Column(
                position,
                new FieldSpec.Numeric(
                        name,
                        label,
                        unit,
                        BigDecimal.valueOf(min),
                        BigDecimal.valueOf(max),
                        BigDecimal.ONE,
                        FieldValue.of(fallback)));
    }
}
