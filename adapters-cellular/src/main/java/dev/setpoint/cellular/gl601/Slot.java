package dev.setpoint.cellular.gl601;

import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.setting.SettingKey;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** One of the ten places for an external sensor, and its three settings. */
record Slot(int number, SettingKey sensor, SettingKey temperature, SettingKey humidity) {
    static final int COUNT = 10;
    static final List<Slot> ALL = IntStream.range(0, COUNT)
            .mapToObj(number -> new Slot(
                    number,
                    new SettingKey("slot" + number + "Sensor"),
                    new SettingKey("slot" + number + "Temperature"),
                    new SettingKey("slot" + number + "Humidity")))
            .toList();

    private static final Map<SettingKey, Slot> BY_KEY = ALL.stream()
            .flatMap(slot -> slot.keys().stream().map(key -> Map.entry(key, slot)))
            .collect(toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    static Optional<Slot> of(SettingKey key) {
        return Optional.ofNullable(BY_KEY.get(key));
    }

    /** Reads the first field of ETH. */
    static Optional<Slot> named(String field) {
        return field.matches("[0-9]") ? Optional.of(ALL.get(Integer.parseInt(field))) : Optional.empty();
    }

    static Set<SettingKey> allKeys() {
        return BY_KEY.keySet();
    }

    List<SettingKey> keys() {
        return List.of(sensor, temperature, humidity);
    }

    int channel() {
        return Reading.channelOf(number);
    }

    String label() {
        return "Slot " + number;
    }
}
