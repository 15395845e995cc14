package dev.setpoint.ui.wording;

import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import java.math.RoundingMode;
import java.util.Optional;

/** Measured values, to the precision that is worth reading. */
public final class Measures {
    private Measures() {}

    public static Optional<String> inWords(Measurement measurement, Metric metric) {
        int decimals = Math.min(metric.decimals(), metric.unit().equals("V") ? 2 : 1);
        return measurement
                .get(metric)
                .map(value -> (value.setScale(decimals, RoundingMode.HALF_UP) + " " + metric.unit()).strip());
    }

    public static String channel(int channel) {
        return Reading.slotOf(channel).map(slot -> "Slot " + slot).orElse("Internal");
    }
}
