package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Explanation;
import java.util.List;

/** Names the fields of a measurement. */
final class MeasurementLayout {
    static final String TEMPERATURE = "Built-in temperature";
    static final String HUMIDITY = "Built-in humidity";
    static final String PROBE = "Probe temperature";
    static final String CLOCK = "Device's clock";

    private static final String MODE = "External sensor";
    private static final int TIME_SYNCED = 0x20;

    private MeasurementLayout() {}

    static List<Explanation.Part> of(Octets frame, ExtMode mode) {
        int flags = frame.uint8(MeasurementFrame.MODE_BYTE);
        String name = "Ext " + mode.number + ", " + mode.words;
        if (mode.isTimestamped()) {
            return new Layout(frame)
                    .temperature(PROBE)
                    .temperature(TEMPERATURE)
                    .add(
                            2,
                            HUMIDITY + " and battery",
                            word -> new Quantities()
                                            .probeHumidity(word.uint16(0))
                                            .inWords() + "; battery "
                                    + BatteryLevel.inWord(word.uint16(0)).gradeInWords())
                    .add(
                            1,
                            MODE,
                            unused -> name
                                    + ((flags & TIME_SYNCED) != 0 ? "; clock synced" : "; clock not synced")
                                    + ((flags & MeasurementFrame.TIME_WANTED) != 0 ? "; asks for the time" : ""))
                    .add(WireField.time(CLOCK))
                    .parts();
        }
        boolean cableOff = (flags & MeasurementFrame.CABLE_OFF) != 0;
        Layout layout = new Layout(frame)
                .battery()
                .temperature(TEMPERATURE)
                .humidity(HUMIDITY)
                .add(1, MODE, unused -> name + (cableOff ? "; cable off" : ""));
        return (cableOff ? layout : withExternal(layout, mode, frame)).parts();
    }

    static List<Explanation.Part> ofUnknownMode(Octets frame, boolean withBattery) {
        Layout layout = new Layout(frame);
        return (withBattery ? layout.battery() : layout.add(2, "Unknown", unused -> "a battery or a temperature"))
                .temperature(TEMPERATURE)
                .humidity(HUMIDITY)
                .add(
                        1,
                        MODE,
                        mode -> "Ext " + (mode.uint8(0) & MeasurementFrame.MODE_BITS) + ", not known on this model")
                .add(4, "Unknown", unused -> "not read")
                .parts();
    }

    private static Layout withExternal(Layout layout, ExtMode mode, Octets frame) {
        return switch (mode) {
            case DS18B20, TMP117 -> layout.temperature(PROBE);
            case SHT31 -> layout.temperature(PROBE).humidity("Probe humidity");
            case CONTACT -> {
                layout.add(1, "Pin", level -> level.is("00") ? "low" : "high")
                        .add(1, "Cause", edge -> edge.is("00") ? "periodic" : "an edge");
                yield frame.length() == MeasurementFrame.LENGTH
                        ? layout
                        : layout.add(WireField.number(3, "Count", ""))
                                .add(WireField.number(3, "Duration, in an unconfirmed unit", ""));
            }
            case LIGHT, ADC ->
                layout.add(
                        2,
                        mode.label,
                        word -> new Quantities().external(mode, word, 0).inWords());
            case COUNTER -> layout.add(WireField.number(4, "Count", ""));
            case SHORT_COUNTER -> layout.add(WireField.number(2, "Count", ""));
            case MOTION ->
                layout.add(1, "Motion", flag -> (flag.uint8(0) & 1) == 1 ? "yes" : "no")
                        .add(WireField.number(3, "Count", ""));
            case NONE, DS18B20_TIMESTAMPED, TMP117_TIMESTAMPED -> layout;
        };
    }
}
