package dev.setpoint.simulator.lht65n;

/** The alarm mode. A device is in one at a time. Units are those on the wire. */
public sealed interface Alarm {

    record Off() implements Alarm {}

    /** Watches the built-in sensor, by the limits in {@link Settings#builtInLimits()}. */
    record BuiltIn() implements Alarm {}

    /** Watches the probe for leaving a range, given in hundredths of a degree. */
    record ProbeLimits(int sampleSeconds, int lowHundredths, int highHundredths) implements Alarm {
        public ProbeLimits {
            Ranges.require("The sampling period", sampleSeconds, 1, 255);
            Ranges.requireInt16("The low limit", lowHundredths);
            Ranges.requireInt16("The high limit", highHundredths);
        }
    }

    /** Watches the probe for a change since the last measurement that was sent. */
    record ProbeChange(int sampleSeconds, int degrees) implements Alarm {
        public ProbeChange {
            Ranges.require("The sampling period", sampleSeconds, 1, 255);
            Ranges.require("The change", degrees, 0, 255);
        }
    }

    /** Sends samples in batches on FPort 3. The sensor is 1 (DS18B20), 2 (TMP117) or 3 (built-in). */
    record MultiSample(int sensor, int sampleSeconds, int samples, int lowDegrees, int highDegrees, boolean alarmOn)
            implements Alarm {
        static final int BUILT_IN_SENSOR = 3;

        public MultiSample {
            Ranges.require("The sensor", sensor, 1, 3);
            Ranges.require("The sampling period", sampleSeconds, 1, 0xFFFF);
            Ranges.require("The number of samples", samples, 1, 60);
            Ranges.requireInt16("The low limit", lowDegrees);
            Ranges.requireInt16("The high limit", highDegrees);
        }
    }
}
