package dev.setpoint.domain.driver;

import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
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

    /** The device is about to restart. */
    record Restarts() implements Finding {}
}
