package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.setting.SettingValue;
import java.util.Optional;
import java.util.stream.Stream;

/** What the device takes to be on its external socket. */
enum ExtMode {
    NONE(0, "none", "None", "none", Version.ANY),
    DS18B20(1, "ds18b20", "DS18B20 probe (E1, E3)", "DS18B20 probe", Version.ANY),
    TMP117(2, "tmp117", "TMP117 probe", "TMP117 probe", Releases.V1_3_0),
    CONTACT(4, "contact", "Contact", "contact", Releases.V1_3_0),
    LIGHT(5, "light", "Light sensor (E5)", "light sensor", Version.ANY),
    ADC(6, "adc", "Voltage input", "voltage input", Version.ANY),
    COUNTER(8, "counter", "Pulse counter", "pulse counter", Releases.V1_3_0),
    DS18B20_TIMESTAMPED(9, "ds18b20Timestamped", "DS18B20 probe with time", "DS18B20 probe with time", Version.ANY),
    TMP117_TIMESTAMPED(10, "tmp117Timestamped", "TMP117 probe with time", "TMP117 probe with time", Releases.V1_3_2),
    SHT31(11, "sht31", "SHT31 probe (E31F)", "SHT31 probe", Releases.V1_4_1);

    /** In the {@code A2} command, and in the low half of byte 6 of a measurement. */
    final int number;

    final String code;
    final String label;
    final String words;

    @SuppressWarnings("ImmutableEnumChecker") // A record of three numbers.
    final Version since;

    ExtMode(int number, String code, String label, String words, Version since) {
        this.number = number;
        this.code = code;
        this.label = label;
        this.words = words;
        this.since = since;
    }

    static Optional<ExtMode> of(int number) {
        return Stream.of(values()).filter(mode -> mode.number == number).findFirst();
    }

    static Optional<ExtMode> of(SettingValue value) {
        return Stream.of(values())
                .filter(mode -> value.mode().equals(Optional.of(mode.code)))
                .findFirst();
    }

    /** Returns the mode without its parameters. */
    SettingValue value() {
        return SettingValue.ofMode(code);
    }

    boolean measuresTemperature() {
        return switch (this) {
            case DS18B20, TMP117, DS18B20_TIMESTAMPED, TMP117_TIMESTAMPED, SHT31 -> true;
            case NONE, CONTACT, LIGHT, ADC, COUNTER -> false;
        };
    }

    boolean isTimestamped() {
        return this == DS18B20_TIMESTAMPED || this == TMP117_TIMESTAMPED;
    }
}
