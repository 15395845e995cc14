package dev.setpoint.app.simulation;

import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.simulator.radio.RadioLink;
import java.time.Duration;
import java.util.Locale;
import java.util.random.RandomGenerator;

/** A device on LoRaWAN. */
abstract class Sensor implements Specimen {
    private final DeviceId id;
    private final Runnable queueWipe;

    Sensor(DeviceId id, Runnable queueWipe) {
        this.id = id;
        this.queueWipe = queueWipe;
    }

    abstract RadioLink radio();

    abstract String version();

    @Override
    public DeviceId id() {
        return id;
    }

    @Override
    public void wipeQueue() {
        queueWipe.run();
    }

    static Duration anyInterval(RandomGenerator dice) {
        return Duration.ofSeconds(Long.parseLong(Setting.INTERVAL.anyValue(dice)));
    }

    static String socket(String mode) {
        return "{'mode':'" + mode.toLowerCase(Locale.ROOT) + "'}";
    }
}
