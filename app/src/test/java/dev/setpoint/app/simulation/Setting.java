package dev.setpoint.app.simulation;

import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The settings that operators change here, each with its values as the API spells them. */
enum Setting {
    INTERVAL("uplinkInterval", "1200", "1800", "3600"),
    SOCKET("externalSensor", "{'mode':'ds18b20'}", "{'mode':'tmp117'}", "{'mode':'sht31'}", "{'mode':'none'}"),
    ALARM("alarm", "{'mode':'off'}", "{'mode':'probe','low':-30,'high':-10}", "{'mode':'probe','low':-28,'high':-11}"),
    LED("ledAlarm", "true", "false"),
    TRUCK_ALARM("internalAlarm", "{'low':-30,'high':-10}", "{'low':-28,'high':-11}");

    private final String key;
    private final String values;

    Setting(String key, String... values) {
        this.key = key;
        this.values = String.join(" ", values);
    }

    SettingKey key() {
        return new SettingKey(key);
    }

    String anyValue(RandomGenerator dice) {
        return Luck.oneOf(dice, List.of(values.split(" ", -1)));
    }

    /** Spells a value as above, so that it compares with what a device holds. */
    static String spelt(SettingValue value) {
        if (value.fields().containsKey(SettingValue.SCALAR)) {
            return value.plain().toString();
        }
        return Stream.of(SettingValue.MODE, "low", "high")
                .filter(value.fields()::containsKey)
                .map(field -> (field.equals(SettingValue.MODE) ? "'%s':'%s'" : "'%s':%s")
                        .formatted(field, value.fields().get(field)))
                .collect(Collectors.joining(",", "{", "}"));
    }
}
