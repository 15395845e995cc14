package dev.setpoint.simulator.lht65n;

import java.time.Duration;

/**
 * What a device really holds.
 *
 * @param extOption the edge of a contact or counter, or the milliseconds of power before an ADC reading; otherwise 0
 */
public record Settings(Duration interval, Ext ext, int extOption, Alarm alarm, BuiltInLimits builtInLimits) {
    static final Duration SHORTEST_INTERVAL = Duration.ofSeconds(6);

    /** The built-in limits are not documented; these are the sensor's range. */
    public static final Settings FACTORY =
            new Settings(Duration.ofMinutes(20), Ext.DS18B20, 0, new Alarm.Off(), new BuiltInLimits(1, -40, 125));

    public Settings {
        if (interval.compareTo(SHORTEST_INTERVAL) < 0) {
            throw new IllegalArgumentException("The interval must be at least 6 s, not " + interval);
        }
    }

    public Settings withInterval(Duration interval) {
        return new Settings(interval, ext, extOption, alarm, builtInLimits);
    }

    public Settings withExt(Ext ext) {
        return withExt(ext, 0);
    }

    public Settings withExt(Ext ext, int extOption) {
        return new Settings(interval, ext, extOption, alarm, builtInLimits);
    }

    public Settings withAlarm(Alarm alarm) {
        return new Settings(interval, ext, extOption, alarm, builtInLimits);
    }

    public Settings withBuiltInLimits(BuiltInLimits builtInLimits) {
        return new Settings(interval, ext, extOption, alarm, builtInLimits);
    }

    void requireFit(Firmware firmware) {
        if (!fit(firmware)) {
            throw new IllegalArgumentException("Firmware " + firmware + " cannot hold " + this);
        }
    }

    private boolean fit(Firmware firmware) {
        if (alarm instanceof Alarm.MultiSample && !firmware.isAtLeast(Firmware.V1_3_1)) {
            return false;
        }
        boolean watchesProbe = alarm instanceof Alarm.ProbeLimits || alarm instanceof Alarm.ProbeChange;
        return ext.existsOn(firmware) && (!watchesProbe || firmware.isAtLeast(Firmware.V1_3_0));
    }
}
