package dev.setpoint.domain.device;

import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.measurement.Measurement;

/** The newest live measurement, and whether the battery is due. */
public record Vitals(Measurement latest, boolean lowBattery) {
    public static final Vitals NONE = new Vitals(Measurement.EMPTY, false);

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
                low);
    }
}
