package dev.setpoint.lorawan.dragino;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** Collects the values of a frame. It leaves out "no value", and numbers that no sensor could have measured. */
final class Quantities {
    private static final int NO_VALUE = 0x7FFF;

    // In hundredths of a degree, and well beyond what any of the sensors is rated for.
    private static final int COLDEST = -100_00;
    private static final int HOTTEST = 200_00;

    static final int HUMIDITY_BITS = 0x0FFF;
    private static final BigDecimal POWER_UP = new BigDecimal("85.00");
    private static final int SATURATED = 1000;
    private static final int MOST_INPUT_MILLIVOLTS = 4000;

    private final Map<Metric, BigDecimal> values = new EnumMap<>(Metric.class);

    /** Starts with the built-in sensor, which is in bytes 2 to 5 of measurements and log records alike. */
    static Quantities builtIn(Octets frame) {
        return new Quantities()
                .temperature(Metric.TEMPERATURE, frame.int16(2))
                .humidity(Metric.HUMIDITY, frame.uint16(4));
    }

    /** Adds the two bytes that every mode but the counter has for its sensor. */
    Quantities external(ExtMode mode, Octets frame, int offset) {
        return switch (mode) {
            case DS18B20, TMP117, DS18B20_TIMESTAMPED, TMP117_TIMESTAMPED, SHT31 ->
                probeTemperature(frame.int16(offset));
            case CONTACT -> put(Metric.CONTACT, frame.uint8(offset) == 0 ? 0 : 1);
            case LIGHT -> putIf(frame.uint16(offset) != NO_VALUE, Metric.ILLUMINANCE, frame.uint16(offset));
            case ADC ->
                putIf(frame.uint16(offset) <= MOST_INPUT_MILLIVOLTS, Metric.INPUT_VOLTAGE, frame.uint16(offset));
            case NONE, SHORT_COUNTER, COUNTER, MOTION -> this;
        };
    }

    Quantities probeTemperature(int hundredths) {
        return temperature(Metric.PROBE_TEMPERATURE, hundredths);
    }

    Quantities probeHumidity(int word) {
        return humidity(Metric.PROBE_HUMIDITY, word);
    }

    Quantities count(long count) {
        return put(Metric.COUNT, count);
    }

    Quantities battery(BatteryLevel battery) {
        return put(Metric.BATTERY_VOLTAGE, battery.millivolts());
    }

    Quantities motion(int bit) {
        return put(Metric.MOTION, bit);
    }

    /** Adds a value that a console printed, by the same rules as one from the wire. */
    Quantities printed(Metric metric, BigDecimal value) {
        BigDecimal scaled = value.movePointRight(metric.decimals());
        long units = scaled.longValue();
        boolean possible = scaled.compareTo(BigDecimal.valueOf(units)) == 0
                && switch (metric) {
                    case TEMPERATURE, PROBE_TEMPERATURE -> units >= COLDEST && units <= HOTTEST;
                    case HUMIDITY, PROBE_HUMIDITY -> units >= 0 && units <= SATURATED;
                    case BATTERY_PERCENT -> units >= 0 && units <= 100;
                    case BATTERY_VOLTAGE -> BatteryLevel.isPossible((int) units);
                    case INPUT_VOLTAGE -> units >= 0 && units <= MOST_INPUT_MILLIVOLTS;
                    case ILLUMINANCE -> units >= 0 && units <= 0xFFFF && units != NO_VALUE;
                    case CONTACT, MOTION -> units == 0 || units == 1;
                    case COUNT -> units >= 0;
                };
        return putIf(possible, metric, units);
    }

    Optional<Finding> powerUpWarning(ExtMode mode) {
        boolean suspect = (mode == ExtMode.DS18B20 || mode == ExtMode.DS18B20_TIMESTAMPED)
                && POWER_UP.compareTo(values.getOrDefault(Metric.PROBE_TEMPERATURE, BigDecimal.ZERO)) == 0;
        return suspect
                ? Optional.of(new Finding.Warning(
                        "85.00 °C is also what a DS18B20 reads just after power-up. Check its cable."))
                : Optional.empty();
    }

    String inWords() {
        return values.isEmpty()
                ? "no value"
                : values.entrySet().stream()
                        .map(value -> (value.getValue() + " " + value.getKey().unit()).strip())
                        .collect(joining(", "));
    }

    boolean has(Metric metric) {
        return values.containsKey(metric);
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    Measurement measurement() {
        return new Measurement(values);
    }

    Quantities temperature(Metric metric, int hundredths) {
        return putIf(hundredths >= COLDEST && hundredths <= HOTTEST, metric, hundredths);
    }

    Quantities humidity(Metric metric, int word) {
        int tenths = word & HUMIDITY_BITS;
        return putIf(tenths <= SATURATED, metric, tenths);
    }

    private Quantities putIf(boolean measured, Metric metric, long units) {
        return measured ? put(metric, units) : this;
    }

    /** The wire counts each quantity in the last decimal place that its metric has. */
    private Quantities put(Metric metric, long units) {
        values.put(metric, BigDecimal.valueOf(units, metric.decimals()));
        return this;
    }
}
