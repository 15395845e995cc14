package dev.setpoint.simulator.lht65n;

import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.radio.Payload;
import java.util.List;
import java.util.Optional;

/** The layouts of the LHT65N's uplinks. */
final class Frames {
    /** Stands for a missing probe, and fills unused bytes. */
    static final int NO_VALUE = 0x7FFF;

    private static final int MEASUREMENT_PORT = 2;
    private static final int MULTI_SAMPLE_PORT = 3;
    private static final int HOUSEKEEPING_PORT = 4;
    private static final int STATUS_PORT = 5;
    private static final int ALARM_PORT = 8;
    private static final int CONFIRMED_MODE_PORT = 12;
    private static final int ECHO_PORT = 100;
    private static final int MODEL_LHT65N = 0x0B;
    private static final int BAND_EU868 = 0x01;
    private static final int NO_SUB_BAND = 0xFF;
    private static final int CLOCK_SYNCED = 0x20;
    private static final int TIME_WANTED = 0x10;
    private static final int POLLED = 0x40;
    private static final int REPLAYED = 0x80;
    private static final int RECORD_BYTES = 11;
    private static final int LONGEST_ECHO = 50;
    private static final long DS18B20_FAMILY = 0x28;

    private Frames() {}

    static Frame measurement(Reading reading, boolean clockLost, Firmware firmware) {
        Bytes frame =
                switch (reading.ext()) {
                    case NONE ->
                        firmware.isAtLeast(Firmware.V1_4_1)
                                ? head(reading).int16(NO_VALUE).int16(NO_VALUE)
                                : head(reading);
                    case DS18B20, TMP117, CONTACT, LIGHT, ADC ->
                        head(reading).int16(external16(reading)).int16(NO_VALUE);
                    case COUNTER -> head(reading).int32(reading.external());
                    case SHT31 -> head(reading).int16(reading.external()).int16(reading.probeHumidity());
                    // The time takes the probe's place, the probe takes the battery's, and the voltage is left out.
                    case DS18B20_WITH_TIME, TMP117_WITH_TIME ->
                        new Bytes()
                                .int16(reading.external())
                                .int16(reading.temperature())
                                .int16(batteryClass(reading.millivolts()) << 14 | reading.humidity())
                                .int8((clockLost ? TIME_WANTED : CLOCK_SYNCED)
                                        | reading.ext().code())
                                .int32(reading.unixTime());
                };
        return frame.on(MEASUREMENT_PORT);
    }

    /** Empty if the probe has no ID that this firmware can send. */
    static Optional<Frame> probeId(Reading reading, long serial, Firmware firmware) {
        Bytes frame = new Bytes().int16(battery(reading.millivolts()));
        boolean knowsAllProbes = firmware.isAtLeast(Firmware.V1_5_6);
        Ext ext = reading.ext();
        if (ext == Ext.DS18B20 || ext == Ext.DS18B20_WITH_TIME) {
            frame.int8(DS18B20_FAMILY)
                    .int8(serial >> 48)
                    .int16(serial >> 32)
                    .int8(0x0F)
                    .int32(serial);
        } else if (knowsAllProbes && ext == Ext.SHT31) {
            frame.int32(serial).int8(0x10).int16(reading.external()).int16(reading.probeHumidity());
        } else if (knowsAllProbes && (ext == Ext.TMP117 || ext == Ext.TMP117_WITH_TIME)) {
            frame.int32(serial >> 16).int8(0x20).int16(reading.external()).int16(serial);
        } else {
            return Optional.empty();
        }
        return Optional.of(frame.on(MEASUREMENT_PORT));
    }

    static Frame pollReply(List<Reading> records) {
        return records.isEmpty()
                ? new Frame(MEASUREMENT_PORT, Payload.of(new byte[RECORD_BYTES]))
                : datalog(records, POLLED);
    }

    static Frame replay(List<Reading> records) {
        return datalog(records, REPLAYED);
    }

    /** The order of the samples is not documented; here the oldest comes first. */
    static Frame multiSample(Sensors sensors, int sensor, List<Integer> samples) {
        Bytes frame = new Bytes().int16(battery(sensors.batteryMillivolts)).int8(sensor);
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
        return new Bytes().int8(0x11).on(firmware.hasStack007() ? HOUSEKEEPING_PORT : MEASUREMENT_PORT);
    }

    /** All that stack 005 has to say to a downlink. */
    static Frame filler() {
        return new Bytes().int8(0).on(MEASUREMENT_PORT);
    }

    static Frame echo(boolean accepted, Payload command) {
        Bytes frame = new Bytes().int8(accepted ? 1 : 0);
        for (int i = 0; i < Math.min(command.length(), LONGEST_ECHO); i++) {
            frame.int8(command.uint8(i));
        }
        return frame.on(ECHO_PORT);
    }

    static Frame confirmedModeEcho(Payload command) {
        return new Frame(CONFIRMED_MODE_PORT, command);
    }

    private static Frame datalog(List<Reading> records, int flag) {
        Bytes frame = new Bytes();
        for (Reading reading : records) {
            frame.int16(external16(reading)).int16(reading.temperature()).int16(reading.humidity());
            frame.int8(flag | reading.ext().code()).int32(reading.unixTime());
        }
        return frame.on(MEASUREMENT_PORT);
    }

    /** A contact has its level in the first byte. The second says that an edge caused the uplink, which none does. */
    private static long external16(Reading reading) {
        return reading.ext() == Ext.CONTACT ? reading.external() << 8 : reading.external();
    }

    private static Bytes head(Reading reading) {
        return new Bytes()
                .int16(battery(reading.millivolts()))
                .int16(reading.temperature())
                .int16(reading.humidity())
                .int8(reading.ext().code());
    }

    private static int battery(int millivolts) {
        return batteryClass(millivolts) << 14 | millivolts;
    }

    private static int batteryClass(int millivolts) {
        if (millivolts <= 2500) {
            return 0;
        }
        if (millivolts <= 2550) {
            return 1;
        }
        return millivolts <= 2650 ? 2 : 3;
    }
}
