package dev.setpoint.simulator.lht65n;

import dev.setpoint.simulator.climate.Air;
import dev.setpoint.simulator.time.Timeline;
import java.util.OptionalInt;

/** What the hardware measures now. Temperatures are in hundredths of a degree. The device's lock guards it. */
final class Sensors {
    /** The electronics warm the built-in sensor a little. */
    private static final int SELF_HEATING = 25;

    private final Air air;
    private final Timeline timeline;

    OptionalInt forcedTemperature = OptionalInt.empty();
    boolean probePlugged = true;
    int batteryMillivolts;
    long count;

    Sensors(Air air, Timeline timeline, int batteryMillivolts) {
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

    long unixTime() {
        return timeline.now().getEpochSecond();
    }

    void warmUp() {
        forcedTemperature = OptionalInt.of(air.tooWarm());
    }
}
