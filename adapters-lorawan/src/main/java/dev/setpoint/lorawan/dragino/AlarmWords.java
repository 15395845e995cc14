package dev.setpoint.lorawan.dragino;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.setting.SettingValue;
import java.util.Optional;
import java.util.stream.Stream;

/** Says an alarm in plain words, as far as its fields are known. */
final class AlarmWords {
    private AlarmWords() {}

    static String of(SettingValue alarm) {
        return AlarmMode.of(alarm).map(mode -> of(mode, alarm)).orElse("unknown");
    }

    private static String of(AlarmMode mode, SettingValue alarm) {
        String checked = Fields.every(alarm, AlarmForms.CHECK)
                .map(every -> ", checked " + every)
                .orElse("");
        return switch (mode) {
            case OFF -> "off";
            case BUILT_IN -> "built-in sensor " + limits(alarm).orElse("alarm") + checked;
            case PROBE -> "probe " + limits(alarm).orElse("alarm") + checked;
            case FLUCTUATION ->
                "probe change"
                        + Fields.number(alarm, AlarmForms.DELTA)
                                .map(delta -> " of " + delta + " °C")
                                .orElse("")
                        + checked;
            case MULTI_SAMPLE -> multiSample(alarm);
        };
    }

    private static String multiSample(SettingValue alarm) {
        String samples = Fields.number(alarm, AlarmForms.SAMPLES).orElse("several");
        return Stream.of(
                        Optional.of(samples + (samples.equals("1") ? " sample" : " samples") + " per uplink"),
                        AlarmForms.SENSOR
                                .optionIn(alarm)
                                .map(sensor ->
                                        sensor.equals(AlarmForms.BUILT_IN_SENSOR) ? "built-in sensor" : sensor.label()),
                        Fields.every(alarm, AlarmForms.CHECK).map(every -> "taken " + every),
                        limits(alarm)
                                .filter(range -> alarm.isOn(AlarmForms.ALARM_ENABLED))
                                .map(range -> "alarm " + range))
                .flatMap(Optional::stream)
                .collect(joining(", "));
    }

    private static Optional<String> limits(SettingValue alarm) {
        Optional<String> low = Fields.number(alarm, AlarmForms.LOW);
        Optional<String> high = Fields.number(alarm, AlarmForms.HIGH);
        return low.flatMap(from -> high.map(to -> "outside " + from + " to " + to))
                .or(() -> low.map(from -> "below " + from))
                .or(() -> high.map(to -> "above " + to))
                .map(range -> range + " °C");
    }
}
