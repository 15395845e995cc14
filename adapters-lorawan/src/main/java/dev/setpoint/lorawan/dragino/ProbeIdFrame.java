package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.measurement.Metric;
import java.util.Optional;

/** A probe's serial number. Byte 6 names the probe, and says nothing about the Ext mode. */
final class ProbeIdFrame {
    private static final int DS18B20 = 0x0F;
    private static final int SHT31 = 0x10;
    private static final int TMP117 = 0x20;

    private ProbeIdFrame() {}

    static Optional<Decoded> decode(Octets frame) {
        if (frame.length() != MeasurementFrame.LENGTH) {
            return Optional.empty();
        }
        String head = frame.slice(2, 6).hex();
        Quantities values = new Quantities();
        return switch (frame.uint8(MeasurementFrame.MODE_BYTE)) {
            case DS18B20 ->
                Optional.of(decoded("DS18B20 " + head + frame.from(7).hex(), values, frame));
            case SHT31 ->
                Optional.of(decoded(
                        "SHT31 " + head,
                        values.probeTemperature(frame.int16(7)).probeHumidity(frame.uint16(9)),
                        frame));
            case TMP117 ->
                Optional.of(decoded(
                        "TMP117 " + head + frame.from(9).hex(), values.probeTemperature(frame.int16(7)), frame));
            default -> Optional.empty();
        };
    }

    private static Decoded decoded(String probe, Quantities values, Octets frame) {
        BatteryLevel battery = BatteryLevel.inWord(frame.uint16(0));
        if (!battery.isPossible()) {
            return Decoded.unreadable("Not an LHT65N frame: a probe ID with an impossible battery voltage");
        }
        String summary = "Probe ID: " + probe;
        return values.has(Metric.PROBE_TEMPERATURE)
                ? Uplinks.aside(
                        summary, new Finding.Live(values.battery(battery).measurement()), battery.finding())
                : Uplinks.aside(summary, battery.finding());
    }
}
