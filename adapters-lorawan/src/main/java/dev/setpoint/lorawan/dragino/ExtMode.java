package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.setting.SettingValue;
import java.util.Optional;
import java.util.stream.Stream;

/** What the device takes to be on its external socket. */
enum ExtMode {
    NONE(0, "none", "None", "none"),
    DS18B20(1, "ds18b20", "DS18B20 probe (E1, E3)", "DS18B20 probe"),
    TMP117(2, "tmp117", "TMP117 probe", "TMP117 probe"),
    CONTACT(4, "contact", "Contact", "contact"),
    LIGHT(5, "light", "Light sensor (E5)", "light sensor"),
    ADC(6, "adc", "Voltage input", "voltage input"),
    SHORT_COUNTER(7, "counter16", "Pulse counter, 16 bits", "16-bit pulse counter"),
    COUNTER(8, "counter", "Pulse counter", "pulse counter"),
    DS18B20_TIMESTAMPED(9, "ds18b20Timestamped", "DS18B20 probe with time", "DS18B20 probe with time"),
    TMP117_TIMESTAMPED(10, "tmp117Timestamped", "TMP117 probe with time", "TMP117 probe with time"),
    SHT31(11, "sht31", "SHT31 probe (E31F)", "SHT31 probe"),
    MOTION(14, "motion", "Motion sensor", "motion sensor");

    /** In the {@code A2} command, and in the low half of byte 6 of a measurement. */
    final int number;

    final String code;
    final String label;
    final String words;

    ExtMode(int number, String code, String label, String words) {
        this.number = number;
        this.code = code;
        this.label = label;
        this.words = words;
    }

    static Optional<ExtMode> of(int number) {
        return Stream.of(values()).filter(mode -> mode.number == number).findFirst();
    }

    static Optional<ExtMode> of(SettingValue value) {
        return Stream.of(values())
                .filter(mode -> value.mode().equals(Optional.of(mode.code)))
                .findFirst();
    }

    /** Names a mode that the model is not known to have. */
    static SettingValue unnamed(int number) {
        return SettingValue.ofMode("ext" + number);
    }

    /** Returns the command that sets it, up to its parameter. */
    Downlink command() {
        Downlink start = new Downlink("A2").int8(number);
        return this == COUNTER ? start.int8(1) : start;
    }

    /** Returns the mode without its parameters. */
    SettingValue value() {
        return SettingValue.ofMode(code);
    }

    boolean measuresTemperature() {
        return switch (this) {
            case DS18B20, TMP117, DS18B20_TIMESTAMPED, TMP117_TIMESTAMPED, SHT31 -> true;
            case NONE, CONTACT, LIGHT, ADC, SHORT_COUNTER, COUNTER, MOTION -> false;
        };
    }

    boolean isTimestamped() {
        return this == DS18B20_TIMESTAMPED || this == TMP117_TIMESTAMPED;
    }
}
