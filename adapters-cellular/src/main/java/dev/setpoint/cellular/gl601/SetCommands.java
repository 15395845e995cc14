package dev.setpoint.cellular.gl601;

import dev.setpoint.cellular.wire.Command;
import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns settings into ITMP and ETH commands, and back. */
final class SetCommands {
    static final int INTERNAL_FIELDS = 7;
    static final int SLOT_FIELDS = 14;

    private static final SettingValue ONLY_OFF = SettingValue.EMPTY.with(AlarmLayout.ENABLED, FieldValue.of(false));

    private SetCommands() {}

    static Command forInternalAlarm(SettingValue alarm) {
        List<String> fields = emptyFields(INTERNAL_FIELDS);
        AlarmLayout.INTERNAL.write(alarm, fields);
        return new Command(Command.INTERNAL_ALARM, false, fields);
    }

    /** Writes all that is desired of a slot. The other fields stay empty, so the device keeps them. */
    static Command forSlot(Slot slot, Map<SettingKey, SettingValue> desired, Map<SettingKey, SettingValue> held) {
        List<String> fields = emptyFields(SLOT_FIELDS);
        fields.set(0, String.valueOf(slot.number()));
        Optional<SettingValue> sensor = valid(slot.sensor(), desired);
        sensor.ifPresent(value -> SensorLayout.write(value, fields));
        if (sensor.filter(SensorType.OFF::isModeOf).isEmpty()) {
            valid(slot.temperature(), desired).ifPresent(alarm -> AlarmLayout.SLOT_TEMPERATURE.write(alarm, fields));
            SettingValue humidity = valid(slot.humidity(), desired).orElse(SettingValue.EMPTY);
            boolean eddystone = SensorType.EDDYSTONE.isModeOf(sensor.orElse(held.get(slot.sensor())));
            AlarmLayout.SLOT_HUMIDITY.write(eddystone && !AlarmLayout.isOff(humidity) ? ONLY_OFF : humidity, fields);
        }
        return new Command(Command.EXTERNAL_ALARM, false, fields);
    }

    static List<Effect> effects(Command command) {
        List<String> fields = command.fields();
        if (command.restoresFactorySettings()) {
            return unknown(Settings.ALL.stream().map(SettingSpec::key).toList());
        }
        if (command.sets(Command.INTERNAL_ALARM)) {
            return fields.size() == INTERNAL_FIELDS
                    ? AlarmLayout.INTERNAL.effect(Settings.INTERNAL_ALARM, fields).stream()
                            .toList()
                    : unknown(List.of(Settings.INTERNAL_ALARM));
        }
        if (command.sets(Command.EXTERNAL_ALARM)) {
            return Slot.named(fields.get(0))
                    .map(slot -> effectsOn(slot, fields))
                    .orElse(List.of());
        }
        return List.of();
    }

    private static List<Effect> effectsOn(Slot slot, List<String> fields) {
        if (fields.size() != SLOT_FIELDS) {
            return unknown(slot.keys());
        }
        return Stream.of(
                        SensorLayout.effect(slot.sensor(), fields),
                        AlarmLayout.SLOT_TEMPERATURE.effect(slot.temperature(), fields),
                        AlarmLayout.SLOT_HUMIDITY.effect(slot.humidity(), fields))
                .flatMap(Optional::stream)
                .toList();
    }

    private static List<Effect> unknown(List<SettingKey> keys) {
        return keys.stream().map(key -> new Effect(key, null)).toList();
    }

    private static Optional<SettingValue> valid(SettingKey key, Map<SettingKey, SettingValue> values) {
        return Optional.ofNullable(values.get(key)).filter(value -> Settings.isValid(key, value));
    }

    private static List<String> emptyFields(int count) {
        return new ArrayList<>(Collections.nCopies(count, ""));
    }
}
