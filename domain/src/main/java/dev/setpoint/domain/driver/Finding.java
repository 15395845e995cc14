package dev.setpoint.domain.driver;

import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One thing that an uplink tells. */
public sealed interface Finding {
    /** What the device measured as it sent the frame. */
    record Live(Measurement measurement) implements Finding {}

    /** A record from the device's log. It says nothing about the present. */
    record Logged(Instant at, Measurement measurement) implements Finding {}

    /** One of several measurements in a frame that gives no times, so that its time is an estimate. */
    record Sampled(Instant at, Measurement measurement) implements Finding {}

    /**
     * Some of what one channel measured at a time that the device gave. Another frame may bring the rest.
     *
     * @param live whether it was sent at once, and so speaks of the present
     * @param estimated whether the time of arrival stands in for one that could not be right
     */
    record Dated(int channel, Instant at, Measurement measurement, boolean live, boolean estimated) implements Finding {
        /** Tells whether it is from the device itself, and not from an external sensor. */
        public boolean isOwn() {
            return channel == 0;
        }
    }

    /** Where a quantity stood against the device's own limits. */
    record Limit(
            int channel,
            Metric metric,
            State state,
            Instant at,
            @Nullable BigDecimal value) implements Finding {
        /** The first three are the device's word. */
        public enum State {
            LOW,
            HIGH,
            NORMAL,
            /** It is within the limits, or is not watched. This ends an alarm whose end was never reported. */
            QUIET
        }
    }

    /** The frame holds a record with this fingerprint. The newest come back in {@link Reception#marks()}. */
    record Marked(int mark) implements Finding {}

    /** The device shows that a setting has no value at present, as with the limits of an empty slot. */
    record Lacks(SettingKey key) implements Finding {}

    /** The frame is the reply to a request for log records, even if it has none. */
    record LogReply() implements Finding {}

    /** Whether the battery is due for a change. */
    record Battery(boolean low) implements Finding {}

    /** The device shows these fields of a setting as it holds them now. */
    record Holds(SettingKey key, SettingValue value, Evidence evidence) implements Finding {}

    /**
     * The frame does not fit a value of a setting, yet shows no other.
     *
     * @param value null for whichever value the device was shown to hold
     */
    record Unclear(SettingKey key, @Nullable SettingValue value) implements Finding {}

    /** The device repeats a command that it got. */
    record Echo(Payload command, boolean refused) implements Finding {}

    /** The device asks for an action. */
    record Requests(Action action) implements Finding {}

    /** Something about the frame that the operator should know, in a sentence. */
    record Warning(String text) implements Finding {}

    /** The device named its firmware version, and its model is the driver's. */
    record Runs(Version version) implements Finding {}

    /** The device used a feature that came with this version. */
    record RunsAtLeast(Version floor) implements Finding {}

    /** The device says that it is a model which this driver does not serve. */
    record OtherModel(String name) implements Finding {}

    /** The device is about to restart, or has just done so. */
    record Restarts() implements Finding {}
}
