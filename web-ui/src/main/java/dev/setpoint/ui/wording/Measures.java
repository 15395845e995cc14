package dev.setpoint.ui.wording;

import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.reading.Reading;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** Measured values, to the precision that is worth reading. */
public final class Measures {
    private Measures() {}

    public static Optional<String> inWords(Measurement measurement, Metric metric, TemperatureUnit unit) {
        return measurement.get(metric).map(value -> inWords(value, metric, unit));
    }

    public static String inWords(BigDecimal stored, Metric metric, TemperatureUnit unit) {
        int decimals = Math.min(metric.decimals(), metric.unit().equals("V") ? 2 : 1);
        return (unit.shown(metric, stored).setScale(decimals, RoundingMode.HALF_UP) + " " + unit.symbolOf(metric))
                .strip();
    }

    public static String channel(int channel) {
        return Reading.slotOf(channel).map(slot -> "Slot " + slot).orElse("Internal");
    }
}
