package dev.setpoint.domain.device;

import dev.setpoint.domain.measurement.Measurement;

/** The newest live measurement, and whether the battery is due. */
public record Vitals(Measurement latest, boolean lowBattery) {
    public static final Vitals NONE = new Vitals(Measurement.EMPTY, false);
}
