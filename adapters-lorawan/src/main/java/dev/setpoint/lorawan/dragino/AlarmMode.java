package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.setting.SettingValue;
import java.util.Optional;
import java.util.stream.Stream;

/** The device's alarms, of which it runs one at a time. */
enum AlarmMode {
    OFF("off"),
    BUILT_IN("builtIn"),
    PROBE("probe"),
    FLUCTUATION("fluctuation"),
    MULTI_SAMPLE("multiSample");

    final String code;

    AlarmMode(String code) {
        this.code = code;
    }

    static Optional<AlarmMode> of(SettingValue value) {
        return Stream.of(values())
                .filter(mode -> value.mode().equals(Optional.of(mode.code)))
                .findFirst();
    }

    static boolean needsProbe(SettingValue alarm) {
        return of(alarm)
                .filter(mode -> mode.watchesProbe()
                        || AlarmForms.SENSOR
                                .optionIn(alarm)
                                .filter(sensor -> !sensor.equals(AlarmForms.BUILT_IN_SENSOR))
                                .isPresent())
                .isPresent();
    }

    /** Returns the mode without its fields. */
    SettingValue value() {
        return SettingValue.ofMode(code);
    }

    boolean watchesProbe() {
        return this == PROBE || this == FLUCTUATION;
    }
}
