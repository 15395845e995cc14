package dev.setpoint.cellular.gl601;

import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.setpoint.domain.driver.Conflict;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The catalogue of the GL601's settings, and which of their values cannot work together. */
final class Settings {
    static final SettingKey INTERNAL_ALARM = new SettingKey("internalAlarm");

    private static final String ALARM_RISK =
            "Narrow limits with a short repeat or check interval cost battery and mobile data.";
    private static final String SENSOR_RISK =
            "With a wrong type or address the slot measures nothing, and its alarms stay silent.";

    static final List<SettingSpec> ALL = Stream.concat(
                    Stream.of(new SettingSpec(
                            INTERNAL_ALARM, "Internal temperature alarm", ALARM_RISK, AlarmLayout.INTERNAL.forms())),
                    Slot.ALL.stream().flatMap(Settings::specsOf))
            .toList();

    private static final Map<SettingKey, SettingSpec> BY_KEY =
            ALL.stream().collect(toUnmodifiableMap(SettingSpec::key, spec -> spec));
    private static final List<Rules> RULES = Slot.ALL.stream().map(Rules::of).toList();

    /** A slot's possible conflicts, made once since they are asked for with every assessment. */
    private record Rules(Slot slot, List<Conflict> whileOff, Conflict humidityOnEddystone) {
        static Rules of(Slot slot) {
            String vacant = slot.label()
                    + " has no sensor, so this alarm has nothing to watch. Give the slot a sensor, or stop managing the alarm.";
            return new Rules(
                    slot,
                    List.of(
                            new Conflict(slot.temperature(), slot.sensor(), Conflict.Kind.VACANT, vacant),
                            new Conflict(slot.humidity(), slot.sensor(), Conflict.Kind.VACANT, vacant)),
                    new Conflict(
                            slot.humidity(),
                            slot.sensor(),
                            Conflict.Kind.YIELDING,
                            slot.label()
                                    + " has an Eddystone sensor, which measures no humidity. Switch the humidity alarm off, or use a WMS301 or WTH301."));
        }
    }

    private Settings() {}

    static Optional<SettingSpec> spec(SettingKey key) {
        return Optional.ofNullable(BY_KEY.get(key));
    }

    /** Tells whether the GL601 can hold a value, which may have been validated for another model. */
    static boolean isValid(SettingKey key, SettingValue value) {
        return spec(key).filter(spec -> spec.isComplete(value)).isPresent();
    }

    static List<Conflict> conflicts(Map<SettingKey, SettingValue> values) {
        List<Conflict> conflicts = new ArrayList<>();
        for (Rules rules : RULES) {
            SettingValue sensor = values.get(rules.slot().sensor());
            if (SensorType.OFF.isModeOf(sensor)) {
                for (Conflict vacant : rules.whileOff()) {
                    if (values.containsKey(vacant.dependent())) {
                        conflicts.add(vacant);
                    }
                }
            } else if (SensorType.EDDYSTONE.isModeOf(sensor)
                    && values.getOrDefault(rules.slot().humidity(), SettingValue.EMPTY)
                            .isOn(AlarmLayout.ENABLED)) {
                conflicts.add(rules.humidityOnEddystone());
            }
        }
        return conflicts;
    }

    /** Returns the alarm that watches a quantity on a channel, if there can be one. */
    static Optional<SettingKey> alarmOn(int channel, Metric metric) {
        Optional<Slot> slot = Reading.slotOf(channel).map(Slot.ALL::get);
        return switch (metric) {
            case TEMPERATURE -> Optional.of(slot.map(Slot::temperature).orElse(INTERNAL_ALARM));
            case HUMIDITY -> slot.map(Slot::humidity);
            default -> Optional.empty();
        };
    }

    static String describe(SettingKey key, SettingValue value) {
        if (key.equals(INTERNAL_ALARM)) {
            return AlarmLayout.INTERNAL.describe(value);
        }
        if (key.equals(ClockOffset.KEY)) {
            return ClockOffset.of(value).inWords();
        }
        return Slot.of(key)
                .map(slot -> {
                    if (key.equals(slot.sensor())) {
                        return SensorLayout.describe(value);
                    }
                    return (key.equals(slot.humidity()) ? AlarmLayout.SLOT_HUMIDITY : AlarmLayout.SLOT_TEMPERATURE)
                            .describe(value);
                })
                .orElseGet(value::toString);
    }

    private static Stream<SettingSpec> specsOf(Slot slot) {
        String group = slot.label();
        return Stream.of(
                new SettingSpec(slot.sensor(), group + " sensor", SENSOR_RISK, SensorLayout.FORMS, group),
                new SettingSpec(
                        slot.temperature(),
                        group + " temperature alarm",
                        ALARM_RISK,
                        AlarmLayout.SLOT_TEMPERATURE.forms(),
                        group),
                new SettingSpec(
                        slot.humidity(),
                        group + " humidity alarm",
                        ALARM_RISK,
                        AlarmLayout.SLOT_HUMIDITY.forms(),
                        group));
    }
}
