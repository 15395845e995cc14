package dev.setpoint.simulator.lht65n;

import dev.setpoint.simulator.climate.Air;
import dev.setpoint.simulator.time.Timeline;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.OptionalInt;

/** What the hardware measures now. Temperatures are in hundredths of a degree. The device's lock guards it. */
final class Sensors {
    /** The electronics warm the built-in sensor a little. */
    private static final int SELF_HEATING = 25;

    private static final int LUX = 320;
    private static final int ADC_MILLIVOLTS = 612;

    private final Air air;
    private final Timeline timeline;

    final long probeSerial;
    OptionalInt forcedTemperature = OptionalInt.empty();
    boolean probePlugged = true;
    int batteryMillivolts;
    long count;

    Sensors(Air air, Timeline timeline, int batteryMillivolts, long probeSerial) {
        this.probeSerial = probeSerial;
        this.air = air;
        this.timeline = timeline;
        this.batteryMillivolts = batteryMillivolts;
    }

    int builtInTemperature() {
        return forcedTemperature.orElseGet(() -> air.temperatureAt(timeline.now()) + SELF_HEATING);
    }

    OptionalInt probeTemperature() {
        return probePlugged ? OptionalInt.of(airTemperature()) : OptionalInt.empty();
    }

    int airTemperature() {
        return forcedTemperature.orElseGet(() -> air.temperatureAt(timeline.now()));
    }

    /** In tenths of a percent. */
    int humidity() {
        return air.humidityAt(timeline.now());
    }

    Reading read(Ext ext, Instant deviceTime) {
        int humidity = humidity();
        int probeHumidity = ext == Ext.SHT31 && probePlugged ? humidity : Frames.NO_VALUE;
        return new Reading(
                deviceTime.getEpochSecond(),
                ext,
                batteryMillivolts,
                builtInTemperature(),
                humidity,
                external(ext),
                probeHumidity);
    }

    void hold(BigDecimal celsius) {
        if (celsius.abs().compareTo(BigDecimal.valueOf(300)) > 0
                || celsius.stripTrailingZeros().scale() > 2) {
            throw new IllegalArgumentException("A temperature is within ±300 °C, in hundredths, not " + celsius);
        }
        forcedTemperature = OptionalInt.of(celsius.movePointRight(2).intValueExact());
    }

    void warmUp() {
        forcedTemperature = OptionalInt.of(air.tooWarm());
    }

    private long external(Ext ext) {
        return switch (ext) {
            case NONE -> Frames.NO_VALUE;
            case DS18B20, TMP117, DS18B20_WITH_TIME, TMP117_WITH_TIME, SHT31 ->
                probeTemperature().orElse(Frames.NO_VALUE);
            case CONTACT -> probePlugged ? 1 : 0;
            case LIGHT -> probePlugged ? LUX : 0;
            case ADC -> probePlugged ? ADC_MILLIVOLTS : 0;
            case COUNTER -> count;
        };
    }
}
