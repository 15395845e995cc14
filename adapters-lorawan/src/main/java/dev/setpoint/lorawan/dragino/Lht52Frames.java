package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.measurement.Metric;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The LHT52's own layouts. Its measurements carry no battery. */
final class Lht52Frames {
    private static final int LOG_PORT = 3;
    private static final int PROBE_ID_PORT = 4;
    private static final int PROBE_ID_LENGTH = 8;

    private Lht52Frames() {}

    static Optional<Read> read(int port, Octets frame, DeviceClock clock) {
        if (port == Uplinks.MEASUREMENT_PORT && frame.length() == MeasurementFrame.LENGTH) {
            return measurement(frame, clock);
        }
        if (port == PROBE_ID_PORT && frame.length() == PROBE_ID_LENGTH) {
            return Optional.of(Read.aside(
                    "Probe ID: DS18B20 " + frame.hex(), List.of(), () -> Layout.whole(frame, "Probe ID", frame.hex())));
        }
        return port == LOG_PORT
                ? Optional.of(Read.unreadable(
                        frame, "Log records of an LHT52, whose sources disagree on the order of the fields"))
                : Optional.empty();
    }

    /** Both built-in values must be possible, which they are not in an LHT65N's frame. */
    private static Optional<Read> measurement(Octets frame, DeviceClock clock) {
        Quantities values = new Quantities()
                .temperature(Metric.TEMPERATURE, frame.int16(0))
                .humidity(Metric.HUMIDITY, frame.uint16(2));
        if (frame.isAllZero()
                || !values.has(Metric.TEMPERATURE)
                || !values.has(Metric.HUMIDITY)
                || frame.int16(2) != (frame.uint16(2) & Quantities.HUMIDITY_BITS)) {
            return Optional.empty();
        }
        boolean withProbe = frame.uint8(MeasurementFrame.MODE_BYTE) == ExtMode.DS18B20.number;
        if (withProbe) {
            values.probeTemperature(frame.int16(4));
        }
        List<Finding> findings = new ArrayList<>(List.of(new Finding.Live(values.measurement())));
        values.powerUpWarning(ExtMode.DS18B20).ifPresent(findings::add);
        clock.warningAbout(frame.uint32(MeasurementFrame.EXTERNAL)).ifPresent(findings::add);
        return Optional.of(new Read(
                new Decoded(
                        true,
                        values.has(Metric.PROBE_TEMPERATURE) ? "Measurement, DS18B20 probe" : "Measurement",
                        true,
                        findings),
                () -> {
                    Layout layout = new Layout(frame)
                            .temperature(MeasurementLayout.TEMPERATURE)
                            .humidity(MeasurementLayout.HUMIDITY);
                    return (withProbe ? layout.temperature(MeasurementLayout.PROBE) : layout.add(WireField.unused(2)))
                            .add(1, "External sensor", mode -> "Ext " + mode.uint8(0))
                            .add(WireField.time(MeasurementLayout.CLOCK))
                            .parts();
                }));
    }
}
