package dev.setpoint.simulator.lht65n;

import java.util.Arrays;
import java.util.Optional;

/** What the device takes to be on its external socket. */
public enum Ext {
    NONE(0),
    DS18B20(1),
    TMP117(2),
    CONTACT(4),
    LIGHT(5),
    ADC(6),
    COUNTER(8),
    DS18B20_WITH_TIME(9),
    TMP117_WITH_TIME(10),
    SHT31(11);

    private final int code;

    Ext(int code) {
        this.code = code;
    }

    /** The number in {@code A2} commands and in byte 6 of a measurement. */
    public int code() {
        return code;
    }

    static Optional<Ext> ofCode(int code) {
        return Arrays.stream(values()).filter(ext -> ext.code == code).findFirst();
    }

    boolean existsOn(Firmware firmware) {
        return switch (this) {
            case NONE, DS18B20, LIGHT, ADC, DS18B20_WITH_TIME -> true;
            case TMP117, CONTACT, COUNTER -> firmware.isAtLeast(Firmware.V1_3_0);
            case TMP117_WITH_TIME -> firmware.isAtLeast(Firmware.V1_3_2);
            case SHT31 -> firmware.isAtLeast(Firmware.V1_4_1);
        };
    }

    boolean measuresTemperature() {
        return switch (this) {
            case DS18B20, TMP117, DS18B20_WITH_TIME, TMP117_WITH_TIME, SHT31 -> true;
            case NONE, CONTACT, LIGHT, ADC, COUNTER -> false;
        };
    }
}
