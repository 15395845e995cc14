package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A live measurement. Byte 6 names the Ext mode, which decides what the other bytes hold. */
final class MeasurementFrame {
    static final int LENGTH = 11;
    static final int MODE_BYTE = 6;
    static final int MODE_BITS = 0x0F;

    private static final int WITHOUT_SENSOR_LENGTH = 7;
    private static final int COUNTING_CONTACT_LENGTH = 15;
    private static final int EXTERNAL = 7;

    private MeasurementFrame() {}

    static Optional<Decoded> decode(Octets frame, DeviceClock clock) {
        if (frame.length() <= MODE_BYTE || Datalog.isRecord(frame)) {
            return Optional.empty();
        }
        int number = frame.uint8(MODE_BYTE) & MODE_BITS;
        Optional<ExtMode> mode = ExtMode.of(number);
        Optional<Decoded> decoded = mode.isEmpty() && frame.length() == LENGTH
                ? Optional.of(unnamed(number, frame, clock))
                : mode.filter(named -> fits(named, frame)).map(named -> named(named, frame));
        // Bytes without a single possible value are no evidence of a mode either.
        return decoded.filter(read -> !read.live().equals(Optional.of(Measurement.EMPTY)));
    }

    private static boolean fits(ExtMode mode, Octets frame) {
        boolean rightLength = frame.length() == LENGTH
                || (mode == ExtMode.NONE && frame.length() == WITHOUT_SENSOR_LENGTH)
                || (mode == ExtMode.CONTACT && frame.length() == COUNTING_CONTACT_LENGTH);
        return rightLength
                && (mode.isTimestamped() || BatteryLevel.inWord(frame.uint16(0)).isPossible());
    }

    private static Decoded named(ExtMode mode, Octets frame) {
        Quantities values = Quantities.builtIn(frame);
        Finding battery;
        if (mode.isTimestamped()) {
            // The time takes the probe's place, and the probe the battery's, whose grade moves into byte 4.
            values.external(mode, frame, 0);
            battery = BatteryLevel.byGradeIn(frame.uint16(4));
        } else {
            BatteryLevel level = BatteryLevel.inWord(frame.uint16(0));
            addExternal(values.battery(level), mode, frame);
            battery = level.finding();
        }
        List<Finding> findings =
                new ArrayList<>(List.of(new Finding.Live(values.measurement()), battery, holds(mode.value())));
        if (!mode.since.equals(Version.ANY)) {
            findings.add(new Finding.RunsAtLeast(mode.since));
        }
        boolean byEdge = mode == ExtMode.CONTACT && frame.uint8(EXTERNAL + 1) != 0;
        return new Decoded(true, summary(mode, values, byEdge), !byEdge, findings);
    }

    private static void addExternal(Quantities values, ExtMode mode, Octets frame) {
        values.external(mode, frame, EXTERNAL);
        if (mode == ExtMode.COUNTER) {
            values.count(frame.uint32(EXTERNAL));
        } else if (mode == ExtMode.SHT31 && values.has(Metric.PROBE_TEMPERATURE)) {
            values.probeHumidity(frame.uint16(EXTERNAL + 2));
        } else if (frame.length() == COUNTING_CONTACT_LENGTH) {
            values.count(frame.uint24(EXTERNAL + 2));
        }
    }

    private static String summary(ExtMode mode, Quantities values, boolean byEdge) {
        if (byEdge) {
            return "Measurement, sent because the contact changed";
        }
        if (mode.measuresTemperature() && !values.has(Metric.PROBE_TEMPERATURE)) {
            return "Measurement, probe missing";
        }
        return mode == ExtMode.NONE ? "Measurement" : "Measurement, " + mode.words;
    }

    /**
     * Ext 14 has been met both as a motion sensor and in the layout of Ext 10. The built-in sensor is in the same place
     * in either. The mode gets a name that nobody can ask for, so that it contradicts whichever one is desired.
     */
    private static Decoded unnamed(int number, Octets frame, DeviceClock clock) {
        Quantities values = Quantities.builtIn(frame);
        BatteryLevel battery = BatteryLevel.inWord(frame.uint16(0));
        boolean usualLayout =
                battery.isPlausible() && clock.credible(frame.uint32(EXTERNAL)).isEmpty();
        List<Finding> findings = new ArrayList<>();
        if (usualLayout) {
            findings.add(new Finding.Live(values.battery(battery).measurement()));
            findings.add(battery.finding());
        } else {
            findings.add(new Finding.Live(values.measurement()));
        }
        findings.add(holds(SettingValue.ofMode("ext" + number)));
        return new Decoded(true, "Measurement, unknown external sensor (Ext " + number + ")", true, findings);
    }

    private static Finding holds(SettingValue mode) {
        return new Finding.Holds(ExternalSensorCodec.KEY, mode, Evidence.VERIFIED);
    }
}
