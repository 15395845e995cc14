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
        boolean low = uplink.all(Finding.Battery.class).stream()
                .map(Finding.Battery::low)
                .findFirst()
                .orElse(lowBattery);
        return new Vitals(
                uplink.all(Finding.Dated.class).stream()
                        .filter(dated -> dated.live() && dated.isOwn())
                        .map(Finding.Dated::measurement)
                        .reduce(uplink.live().orElse(latest), Measurement::and),
                low,
                vigil);
    }
}
