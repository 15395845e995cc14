package dev.setpoint.simulator.gl601;

import dev.setpoint.simulator.chance.Dice;
import dev.setpoint.simulator.climate.Air;
import dev.setpoint.simulator.time.Timeline;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/** The internal sensor, the battery, and the Bluetooth sensors in range. Temperatures are in tenths of a degree. */
final class Sensors {
    private static final int DRAINED_PERCENT = 4;
    private static final int EMPTY_MILLIVOLTS = 3300;
    private static final int MILLIVOLTS_PER_PERCENT = 9;

    private final Timeline timeline;
    private final Air inside;
    private final Map<String, Air> inRange = new HashMap<>();
    private final Map<String, Sample> heldSensors = new HashMap<>();
    private OptionalInt heldInside = OptionalInt.empty();
    private int batteryPercent;

    Sensors(Gl601Spec spec, Timeline timeline, long seed) {
        this.timeline = timeline;
        inside = new Air(spec.climate, Dice.of(seed, "tracker " + spec.imei));
        spec.sensors.forEach((mac, climate) -> inRange.put(mac, new Air(climate, Dice.of(seed, "sensor " + mac))));
        batteryPercent = Dice.of(seed, "battery " + spec.imei).nextInt(80, 100);
    }

    int internalTenths() {
        return heldInside.orElseGet(() -> roundOffDigit(inside.temperatureAt(timeline.now())));
    }

    SlotReading read(Slot slot) {
        Air air = inRange.get(slot.mac());
        if (air == null) {
            return new SlotReading(slot.id(), OptionalInt.empty(), OptionalInt.empty());
        }
        Sample sample = heldSensors.getOrDefault(slot.mac(), sample(air));
        return new SlotReading(
                slot.id(),
                OptionalInt.of(sample.tenths()),
                slot.measuresHumidity() ? OptionalInt.of(sample.humidity()) : OptionalInt.empty());
    }

    void holdInternal(double celsius) {
        heldInside = OptionalInt.of(tenths(celsius));
    }

    void holdExternal(String mac, double celsius, int humidity) {
        String key = mac.toUpperCase(Locale.ROOT);
        if (!inRange.containsKey(key)) {
            throw new IllegalArgumentException("No sensor " + mac + " is within range; add it to the tracker's spec");
        }
        if (humidity < 0 || humidity > 100) {
            throw new IllegalArgumentException("Humidity must be from 0 to 100 %, not " + humidity);
        }
        heldSensors.put(key, new Sample(tenths(celsius), humidity));
    }

    void warmUpExternal() {
        inRange.forEach((mac, air) -> heldSensors.put(
                mac, new Sample(roundOffDigit(air.tooWarm()), sample(air).humidity())));
    }

    void release() {
        heldInside = OptionalInt.empty();
        heldSensors.clear();
    }

    boolean isHeld() {
        return heldInside.isPresent() || !heldSensors.isEmpty();
    }

    void drainBattery() {
        batteryPercent = DRAINED_PERCENT;
    }

    int batteryPercent() {
        return batteryPercent;
    }

    int batteryMillivolts() {
        return EMPTY_MILLIVOLTS + MILLIVOLTS_PER_PERCENT * batteryPercent;
    }

    private Sample sample(Air air) {
        return new Sample(
                roundOffDigit(air.temperatureAt(timeline.now())), roundOffDigit(air.humidityAt(timeline.now())));
    }

    private static int roundOffDigit(int value) {
        return Math.floorDiv(value + 5, 10);
    }

    private static int tenths(double celsius) {
        if (Double.isNaN(celsius) || Math.abs(celsius * 10) > Short.MAX_VALUE) {
            throw new IllegalArgumentException("A report cannot carry a temperature of " + celsius + " °C");
        }
        return (int) Math.round(celsius * 10);
    }

    private record Sample(int tenths, int humidity) {}
}
