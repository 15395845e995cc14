package dev.setpoint.simulator.lht65n;

import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.radio.Payload;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** The layouts of the LHT65N's uplinks. */
final class Frames {
    /** Stands for a missing probe, and fills unused bytes. */
    static final int NO_VALUE = 0x7FFF;

    private static final int MEASUREMENT_PORT = 2;
    private static final int MULTI_SAMPLE_PORT = 3;
    private static final int HOUSEKEEPING_PORT = 4;
    private static final int STATUS_PORT = 5;
    private static final int ALARM_PORT = 8;
    private static final int MODEL_LHT65N = 0x0B;
    private static final int BAND_EU868 = 0x01;
    private static final int NO_SUB_BAND = 0xFF;
    private static final int CLOCK_SYNCED = 0x20;
    private static final int LUX = 320;
    private static final int ADC_MILLIVOLTS = 612;

    private Frames() {}

    static Frame measurement(Sensors sensors, Ext ext, Firmware firmware) {
        boolean plugged = sensors.probePlugged;
        int probe = sensors.probeTemperature().orElse(NO_VALUE);
        Bytes frame =
                switch (ext) {
                    case NONE ->
                        firmware.isAtLeast(Firmware.V1_4_1)
                                ? head(sensors, ext).int16(NO_VALUE).int16(NO_VALUE)
                                : head(sensors, ext);
                    case DS18B20, TMP117 -> head(sensors, ext).int16(probe).int16(NO_VALUE);
                    case CONTACT ->
                        head(sensors, ext).int8(plugged ? 1 : 0).int8(0).int16(NO_VALUE);
                    case LIGHT -> head(sensors, ext).int16(plugged ? LUX : 0).int16(NO_VALUE);
                    case ADC ->
                        head(sensors, ext).int16(plugged ? ADC_MILLIVOLTS : 0).int16(NO_VALUE);
                    case COUNTER -> head(sensors, ext).int32(sensors.count);
                    case SHT31 -> head(sensors, ext).int16(probe).int16(plugged ? sensors.humidity() : NO_VALUE);
                    // The time takes the probe's place, the probe takes the battery's, and the voltage is left out.
                    case DS18B20_WITH_TIME, TMP117_WITH_TIME ->
                        new Bytes()
                                .int16(probe)
                                .int16(sensors.builtInTemperature())
                                .int16(batteryClass(sensors) << 14 | sensors.humidity())
                                .int8(CLOCK_SYNCED | ext.code())
                                .int32(sensors.unixTime());
                };
        return frame.on(MEASUREMENT_PORT);
    }

    /** The order of the samples is not documented; here the oldest comes first. */
    static Frame multiSample(Sensors sensors, int sensor, List<Integer> samples) {
        Bytes frame = new Bytes().int16(battery(sensors)).int8(sensor);
        samples.forEach(frame::int16);
        return frame.on(MULTI_SAMPLE_PORT);
    }

    static Frame status(Sensors sensors, Firmware firmware) {
        return new Bytes()
                .int8(MODEL_LHT65N)
                .int16(firmware.major() << 8 | firmware.minor() << 4 | firmware.patch())
                .int8(BAND_EU868)
                .int8(NO_SUB_BAND)
                .int16(sensors.batteryMillivolts)
                .on(STATUS_PORT);
    }

    /** The {@code A5} command that sets this mode, without its first byte. Documented for the probe alarms only. */
    static Frame alarmReadBack(Alarm alarm) {
        Bytes frame = new Bytes();
        if (alarm instanceof Alarm.ProbeLimits limits) {
            frame.int8(1).int8(limits.sampleSeconds());
            frame.int16(limits.lowHundredths()).int16(limits.highHundredths());
        } else if (alarm instanceof Alarm.ProbeChange change) {
            frame.int8(2).int8(change.sampleSeconds()).int8(change.degrees());
        } else if (alarm instanceof Alarm.MultiSample multi) {
            frame.int8(3).int8(multi.sensor()).int16(multi.sampleSeconds()).int8(multi.samples());
            frame.int16(multi.lowDegrees()).int16(multi.highDegrees()).int8(multi.alarmOn() ? 1 : 0);
        } else {
            frame.int8(alarm instanceof Alarm.BuiltIn ? 1 : 0);
        }
        return frame.on(ALARM_PORT);
    }

    static Frame rebootNotice(Firmware firmware) {
        return new Bytes().int8(0x11).on(firmware.isAtLeast(Firmware.V1_4_1) ? HOUSEKEEPING_PORT : MEASUREMENT_PORT);
    }

    private static Bytes head(Sensors sensors, Ext ext) {
        return new Bytes()
                .int16(battery(sensors))
                .int16(sensors.builtInTemperature())
                .int16(sensors.humidity())
                .int8(ext.code());
    }

    private static int battery(Sensors sensors) {
        return batteryClass(sensors) << 14 | sensors.batteryMillivolts;
    }

    private static int batteryClass(Sensors sensors) {
        int millivolts = sensors.batteryMillivolts;
        if (millivolts <= 2500) {
            return 0;
        }
        if (millivolts <= 2550) {
            return 1;
        }
        return millivolts <= 2650 ? 2 : 3;
    }

    /** Writes the low bits of each value, big-endian. */
    private static final class Bytes {
        private final ByteArrayOutputStream out = new ByteArrayOutputStream();

        Bytes int8(int value) {
            out.write(value);
            return this;
        }

        Bytes int16(int value) {
            return int8(value >> 8).int8(value);
        }

        Bytes int32(long value) {
            return int16((int) (value >> 16)).int16((int) value);
        }

        Frame on(int port) {
            return new Frame(port, Payload.of(out.toByteArray()));
        }
    }
}
