package dev.setpoint.cellular.gl601;

import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingValue;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a slot listens to. All sensors are Bluetooth. */
enum SensorType {
    OFF("0", "off", "Off"),
    WMS301("32", "wms301", "WMS301"),
    WTH301("33", "wth301", "WTH301"),
    /** It measures no humidity. */
    EDDYSTONE("80", "eddystone", "Eddystone");

    private final String code;
    private final String mode;
    private final String label;

    SensorType(String code, String mode, String label) {
        this.code = code;
        this.mode = mode;
        this.label = label;
    }

    static Optional<SensorType> ofCode(String code) {
        return Stream.of(values()).filter(type -> type.code.equals(code)).findFirst();
    }

    static Optional<SensorType> of(SettingValue sensor) {
        return Stream.of(values()).filter(type -> type.isModeOf(sensor)).findFirst();
    }

    boolean isModeOf(@Nullable SettingValue sensor) {
        return sensor != null
                && sensor.fields().get(SettingValue.MODE) instanceof FieldValue.Choice choice
                && choice.option().equals(mode);
    }

    String code() {
        return code;
    }

    String mode() {
        return mode;
    }

    String label() {
        return label;
    }
}
