package dev.setpoint.cellular.gl601;

import static java.util.stream.Collectors.joining;

import dev.setpoint.cellular.wire.Cursor;
import dev.setpoint.cellular.wire.DataUnit;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * What a data unit says that one channel measured.
 *
 * @param localTime seconds since 1970 on the device's clock
 */
record Sample(int channel, long localTime, Measurement measurement) {
    private static final int NO_TEMPERATURE = Short.MIN_VALUE;
    private static final int FULL_PERCENT = 100;
    private static final int BATTERY_PRESENT = 0x01;
    private static final int SENSOR_BYTES = 8;

    /** Leaves out what has no value. Battery data have no time of their own, and take the record's. */
    static List<Sample> in(DataUnit unit, long generated) {
        Cursor content = unit.content();
        List<Sample> samples =
                switch (unit.id()) {
                    case DataUnit.INTERNAL_TEMPERATURE -> internal(content);
                    case DataUnit.EXTERNAL_SENSORS -> external(content);
                    case DataUnit.BATTERY -> battery(content, generated);
                    case DataUnit.BATTERY_PERCENT ->
                        content.has(1) ? own(generated, percent(Metric.BATTERY_PERCENT, content.u8())) : List.of();
                    default -> List.of();
                };
        return samples.stream()
                .filter(sample -> !sample.measurement().values().isEmpty())
                .toList();
    }

    String inWords() {
        return measurement.values().entrySet().stream()
                        .map(value -> Words.number(value.getValue()) + " "
                                + value.getKey().unit())
                        .collect(joining(", "))
                + Reading.slotOf(channel).map(slot -> " in slot " + slot).orElse("");
    }

    private static List<Sample> internal(Cursor content) {
        if (!content.has(6)) {
            return List.of();
        }
        Measurement temperature = temperature(content.s16());
        return own(content.u32(), temperature);
    }

    private static List<Sample> external(Cursor content) {
        List<Sample> samples = new ArrayList<>();
        for (int left = content.has(1) ? content.u8() : 0; left > 0 && content.has(SENSOR_BYTES); left--) {
            int slot = content.u8();
            Measurement measurement = temperature(content.s16()).and(percent(Metric.HUMIDITY, content.u8()));
            long time = content.u32();
            if (slot < Slot.COUNT) {
                samples.add(new Sample(Reading.channelOf(slot), time, measurement));
            }
        }
        return samples;
    }

    private static List<Sample> battery(Cursor content, long generated) {
        if (!content.has(4) || (content.u8() & BATTERY_PRESENT) == 0) {
            return List.of();
        }
        BigDecimal volts = BigDecimal.valueOf(content.u16(), 3);
        return own(generated, percent(Metric.BATTERY_PERCENT, content.u8()).with(Metric.BATTERY_VOLTAGE, volts));
    }

    private static List<Sample> own(long time, Measurement measurement) {
        return List.of(new Sample(Reading.OWN_CHANNEL, time, measurement));
    }

    private static Measurement temperature(int tenths) {
        return tenths == NO_TEMPERATURE
                ? Measurement.EMPTY
                : Measurement.EMPTY.with(Metric.TEMPERATURE, BigDecimal.valueOf(tenths, 1));
    }

    /** FFH means no reading, and nothing else above 100 can be one. */
    private static Measurement percent(Metric metric, int percent) {
        return percent > FULL_PERCENT ? Measurement.EMPTY : Measurement.EMPTY.with(metric, BigDecimal.valueOf(percent));
    }
}
