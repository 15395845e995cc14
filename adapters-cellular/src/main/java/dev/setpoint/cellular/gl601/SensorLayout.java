package dev.setpoint.cellular.gl601;

import dev.setpoint.domain.driver.Effect;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingForm;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where a slot's sensor stands among the fields of ETH. */
final class SensorLayout {
    static final int TYPE_POSITION = 1;
    static final int MAC_POSITION = 2;

    private static final FieldSpec MAC = new FieldSpec.Address("mac", "MAC address");
    private static final Pattern MAC_FORM = Pattern.compile("\\p{XDigit}{12}");

    static final List<SettingForm> FORMS = Stream.of(SensorType.values())
            .map(type -> new SettingForm(
                    type.mode(),
                    type.label(),
                    type == SensorType.OFF ? List.of() : List.of(MAC),
                    Versions.ALL,
                    Evidence.VERIFIED))
            .toList();

    private SensorLayout() {}

    static void write(SettingValue sensor, List<String> fields) {
        fields.set(TYPE_POSITION, SensorType.of(sensor).orElseThrow().code());
        fields.set(MAC_POSITION, sensor.option(MAC.name()).orElse(""));
    }

    /** An unknown type or an unreadable address is a value that nobody can ask for. */
    static SettingValue read(List<String> fields) {
        String code = fields.get(TYPE_POSITION);
        SettingValue sensor = SettingValue.ofMode(SensorType.ofCode(code)
                .map(SensorType::mode)
                .orElseGet(() -> code.matches("[0-9]{1,3}") ? "type " + code : AlarmLayout.UNREADABLE));
        if (SensorType.OFF.isModeOf(sensor)) {
            // An address cannot be erased, so a slot that is off may still show one.
            return sensor;
        }
        String mac = fields.get(MAC_POSITION);
        return sensor.with(
                MAC.name(), FieldValue.of(isMac(mac) ? mac.toUpperCase(Locale.ROOT) : AlarmLayout.UNREADABLE));
    }

    static Optional<Effect> effect(SettingKey key, List<String> fields) {
        String code = fields.get(TYPE_POSITION);
        String mac = fields.get(MAC_POSITION);
        if (code.isEmpty() && mac.isEmpty()) {
            return Optional.empty();
        }
        boolean whole = SensorType.ofCode(code)
                .filter(type -> type == SensorType.OFF || isMac(mac))
                .isPresent();
        return Optional.of(new Effect(key, whole ? read(fields) : null));
    }

    static String describe(SettingValue sensor) {
        if (SensorType.OFF.isModeOf(sensor)) {
            return "none";
        }
        String type = SensorType.of(sensor)
                .map(SensorType::label)
                .orElseGet(() -> "unknown sensor"
                        + sensor.mode().map(mode -> " (" + mode + ")").orElse(""));
        return type
                + sensor.option(MAC.name())
                        .map(mac -> isMac(mac) ? " " + mac.replaceAll("(..)(?!$)", "$1:") : ", address unreadable")
                        .orElse("");
    }

    static boolean isMac(String text) {
        return MAC_FORM.matcher(text).matches();
    }
}
