package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.setting.Evidence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A probe's serial number. Byte 6 names the probe, and says nothing about the Ext mode. */
final class ProbeIdFrame {
    private static final int DS18B20 = 0x0F;
    private static final int SHT31 = 0x10;
    private static final int TMP117 = 0x20;

    private ProbeIdFrame() {}

    static Optional<Read> read(Octets frame) {
        if (frame.length() != MeasurementFrame.LENGTH) {
            return Optional.empty();
        }
        String head = frame.slice(2, 6).hex();
        Quantities values = new Quantities();
        return switch (frame.uint8(MeasurementFrame.MODE_BYTE)) {
            case DS18B20 ->
                Optional.of(read(
                        frame,
                        "DS18B20",
                        head + frame.from(7).hex(),
                        values,
                        layout -> layout.add(4, "Probe ID, its end", Octets::hex)));
            case SHT31 ->
                Optional.of(read(
                        frame,
                        "SHT31",
                        head,
                        values.probeTemperature(frame.int16(7)).probeHumidity(frame.uint16(9)),
                        layout -> layout.temperature(MeasurementLayout.PROBE).humidity("Probe humidity")));
            case TMP117 ->
                Optional.of(read(
                        frame,
                        "TMP117",
                        head + frame.from(9).hex(),
                        values.probeTemperature(frame.int16(7)),
                        layout ->
                                layout.temperature(MeasurementLayout.PROBE).add(2, "Probe ID, its end", Octets::hex)));
            default -> Optional.empty();
        };
    }

    private static Read read(Octets frame, String probe, String id, Quantities values, UnaryOperator<Layout> tail) {
        BatteryLevel battery = BatteryLevel.inWord(frame.uint16(0));
        if (!battery.isPossible()) {
            return Read.unreadable(frame, "Not an LHT65N frame: a probe ID with an impossible battery voltage");
        }
        List<Finding> findings = new ArrayList<>();
        if (values.has(Metric.PROBE_TEMPERATURE)) {
            findings.add(new Finding.Live(values.battery(battery).measurement()));
        }
        findings.add(battery.finding());
        findings.add(new Finding.Holds(SwitchCodec.PROBE_ID.key(), SwitchCodec.ON, Evidence.OBSERVED));
        return Read.aside(
                "Probe ID: " + probe + " " + id,
                findings,
                () -> tail.apply(new Layout(frame)
                                .battery()
                                .add(4, "Probe ID", Octets::hex)
                                .add(1, "Probe", unused -> probe))
                        .parts());
    }
}
