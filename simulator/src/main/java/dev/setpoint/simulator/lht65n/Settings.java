package dev.setpoint.simulator.lht65n;

import java.time.Duration;
import java.util.function.UnaryOperator;

/**
 * What a device really holds.
 *
 * @param extOption the edge of a contact or counter, or the milliseconds of power before an ADC reading; otherwise 0
 */
public record Settings(
        Duration interval, Ext ext, int extOption, Alarm alarm, BuiltInLimits builtInLimits, Options options) {
    static final Duration SHORTEST_INTERVAL = Duration.ofSeconds(6);

    /** The built-in limits are not documented; these are the sensor's range. */
    public static final Settings FACTORY =
            new Settings(Duration.ofMinutes(20), Ext.DS18B20, 0, new Alarm.Off(), new BuiltInLimits(1, -40, 125));

    public Settings {
        if (interval.compareTo(SHORTEST_INTERVAL) < 0) {
            throw new IllegalArgumentException("The interval must be at least 6 s, not " + interval);
        }
    }

    /** With the factory's options. */
    public Settings(Duration interval, Ext ext, int extOption, Alarm alarm, BuiltInLimits builtInLimits) {
        this(interval, ext, extOption, alarm, builtInLimits, Options.FACTORY);
    }

    public Settings withInterval(Duration interval) {
        return new Settings(interval, ext, extOption, alarm, builtInLimits, options);
    }

    public Settings withExt(Ext ext) {
        return withExt(ext, 0);
    }

    public Settings withExt(Ext ext, int extOption) {
        return new Settings(interval, ext, extOption, alarm, builtInLimits, options);
    }

    public Settings withAlarm(Alarm alarm) {
        return new Settings(interval, ext, extOption, alarm, builtInLimits, options);
    }

    public Settings withBuiltInLimits(BuiltInLimits builtInLimits) {
        return new Settings(interval, ext, extOption, alarm, builtInLimits, options);
    }

    public Settings withOptions(UnaryOperator<Options> change) {
        return new Settings(interval, ext, extOption, alarm, builtInLimits, change.apply(options));
    }

    /** Whether a running alarm can carry on from the one to the other. */
    boolean watchesLike(Settings other) {
        return withInterval(other.interval).withOptions(own -> other.options).equals(other);
    }

    void requireFit(Firmware firmware) {
        if (!fit(firmware) || !options.fit(firmware)) {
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
