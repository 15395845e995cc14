package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A live measurement. Byte 6 names the Ext mode, which decides what the other bytes hold. */
record MeasurementFrame(Octets frame, Family family, DeviceClock clock) {
    static final int LENGTH = 11;
    static final int MODE_BYTE = 6;
    static final int MODE_BITS = 0x0F;
    static final int EXTERNAL = 7;
    static final int CABLE_OFF = 0x80;
    static final int TIME_WANTED = 0x10;

    private static final int WITHOUT_SENSOR_LENGTH = 7;
    private static final int COUNTING_CONTACT_LENGTH = 15;

    Optional<Read> read() {
        if (frame.length() <= MODE_BYTE || Datalog.isRecord(frame, family)) {
            return Optional.empty();
        }
        int number = frame.uint8(MODE_BYTE) & MODE_BITS;
        Optional<ExtMode> mode = family.extMode(number);
        Optional<Read> read = mode.isEmpty() && frame.length() == LENGTH
                ? unnamed(number)
                : mode.filter(this::fits)
                        .map(named -> new Read(named(named), () -> MeasurementLayout.of(frame, named)));
        // Bytes without a single possible value are no evidence of a mode either.
        return read.filter(found -> !found.decoded().live().equals(Optional.of(Measurement.EMPTY)));
    }

    private boolean fits(ExtMode mode) {
        boolean rightLength = frame.length() == LENGTH
                || (mode == ExtMode.NONE && frame.length() == WITHOUT_SENSOR_LENGTH)
                || (mode == ExtMode.CONTACT
                        && frame.length() == COUNTING_CONTACT_LENGTH
                        && family.dialect() != Family.Dialect.LHT65);
        return rightLength
                && (mode.isTimestamped()
                        ? couldBeTimestamped()
                        : BatteryLevel.inWord(frame.uint16(0)).isPossible());
    }

    /** That layout has no voltage to vouch for it. A flat battery together with 0.0 %RH is taken for blank bytes. */
    private boolean couldBeTimestamped() {
        return frame.uint16(4) != 0;
    }

    private Decoded named(ExtMode mode) {
        Quantities values = Quantities.builtIn(frame);
        if (!isCableOff()) {
            addExternal(values, mode);
        }
        BatteryLevel level = BatteryLevel.inWord(frame.uint16(0));
        List<Finding> findings = new ArrayList<>(
                mode.isTimestamped()
                        ? List.of(new Finding.Live(values.measurement()), BatteryLevel.byGradeIn(frame.uint16(4)))
                        : List.of(new Finding.Live(values.battery(level).measurement()), level.finding()));
        findings.add(holds(mode.value()));
        Optional.ofNullable(family.extModes().get(mode))
                .map(Versions::since)
                .filter(since -> !since.equals(Version.ANY))
                .ifPresent(since -> findings.add(new Finding.RunsAtLeast(since)));
        values.powerUpWarning(mode).ifPresent(findings::add);
        if (mode.isTimestamped()) {
            clock.warningAbout(frame.uint32(EXTERNAL)).ifPresent(findings::add);
            if ((frame.uint8(MODE_BYTE) & TIME_WANTED) != 0) {
                findings.add(new Finding.Requests(Action.named(Actions.CLOCK)));
            }
        }
        boolean triggered = values.has(Metric.CONTACT)
                ? frame.uint8(EXTERNAL + 1) != 0
                : values.has(Metric.MOTION) && (frame.uint8(EXTERNAL) & 1) == 1;
        return new Decoded(true, summary(mode, values, triggered), !triggered, findings);
    }

    /** On any other family a frame with this bit is a log record, and does not get here. */
    private boolean isCableOff() {
        return (frame.uint8(MODE_BYTE) & CABLE_OFF) != 0;
    }

    private void addExternal(Quantities values, ExtMode mode) {
        // In the timestamped modes the time takes the probe's place, and the probe the battery's.
        values.external(mode, frame, mode.isTimestamped() ? 0 : EXTERNAL);
        if (mode == ExtMode.COUNTER) {
            values.count(frame.uint32(EXTERNAL));
        } else if (mode == ExtMode.SHORT_COUNTER) {
            values.count(frame.uint16(EXTERNAL));
        } else if (mode == ExtMode.MOTION) {
            values.motion(frame.uint8(EXTERNAL) & 1).count(frame.uint24(EXTERNAL + 1));
        } else if (mode == ExtMode.SHT31 && values.has(Metric.PROBE_TEMPERATURE)) {
            values.probeHumidity(frame.uint16(EXTERNAL + 2));
        } else if (frame.length() == COUNTING_CONTACT_LENGTH) {
            values.count(frame.uint24(EXTERNAL + 2));
        }
    }

    private String summary(ExtMode mode, Quantities values, boolean triggered) {
        if (isCableOff()) {
            return "Measurement, cable off";
        }
        if (triggered) {
            return mode == ExtMode.MOTION
                    ? "Measurement, with motion"
                    : "Measurement, sent because the contact changed";
        }
        if (mode.measuresTemperature() && !values.has(Metric.PROBE_TEMPERATURE)) {
            return "Measurement, probe missing";
        }
        return mode == ExtMode.NONE ? "Measurement" : "Measurement, " + mode.words;
    }

    /**
     * Ext 14 has been met both as a motion sensor and in the layout of Ext 10. The built-in sensor is in the same place
     * in either. Any other mode must begin with a battery, or nothing shows that the frame is a measurement at all.
     *
     * <p>The mode gets a name that nobody can ask for, so that it contradicts whichever one is desired.
     */
    private Optional<Read> unnamed(int number) {
        Quantities values = Quantities.builtIn(frame);
        BatteryLevel battery = BatteryLevel.inWord(frame.uint16(0));
        boolean eitherLayout = number == ExtMode.MOTION.number;
        boolean timeForBattery =
                clock.credible(frame.uint32(EXTERNAL)).isPresent() && (eitherLayout || battery.couldBeTemperature());
        boolean usualLayout = battery.isPlausible() && !timeForBattery;
        if (!usualLayout && !(eitherLayout && couldBeTimestamped())) {
            return Optional.empty();
        }
        Finding mode = holds(ExtMode.unnamed(number));
        List<Finding> findings = usualLayout
                ? List.of(new Finding.Live(values.battery(battery).measurement()), battery.finding(), mode)
                : List.of(new Finding.Live(values.measurement()), mode);
        return Optional.of(new Read(
                new Decoded(true, "Measurement, unknown external sensor (Ext " + number + ")", true, findings),
                () -> MeasurementLayout.ofUnknownMode(frame, usualLayout)));
    }

    private static Finding holds(SettingValue mode) {
        return new Finding.Holds(ExternalSensorCodec.KEY, mode, Evidence.VERIFIED);
    }
}
