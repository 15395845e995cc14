package dev.setpoint.domain.device;

import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.vigil.Vigil;

/** The newest live measurement, whether the battery is due, and how the device stands against its alarm policies. */
public record Vitals(Measurement latest, boolean lowBattery, Vigil vigil) {
    public static final Vitals NONE = new Vitals(Measurement.EMPTY, false);

    public Vitals(Measurement latest, boolean lowBattery) {
        this(latest, lowBattery, Vigil.NONE);
    }

    public Vitals with(Vigil changed) {
        return new Vitals(latest, lowBattery, changed);
    }

    public Vitals after(Decoded uplink) {
        Measurement newest = uplink.live().orElse(latest);
        for (Finding.Dated dated : uplink.all(Finding.Dated.class)) {
            if (dated.live() && dated.isOwn()) {
                newest = newest.and(dated.measurement());
            }
        }
        return new Vitals(
                newest,
                uplink.first(Finding.Battery.class).map(Finding.Battery::low).orElse(lowBattery),
                vigil);
    }
}
