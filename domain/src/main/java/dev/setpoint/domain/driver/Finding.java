package dev.setpoint.domain.driver;

import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;

/** One thing that an uplink tells. */
public sealed interface Finding {
    /** What the device measured as it sent the frame. */
    record Live(Measurement measurement) implements Finding {}

    /** A record from the device's log. It says nothing about the present. */
    record Logged(Instant at, Measurement measurement) implements Finding {}

    /** Whether the battery is due for a change. */
    record Battery(boolean low) implements Finding {}

    /** The device shows these fields of a setting as it holds them now. */
    record Holds(SettingKey key, SettingValue value, Evidence evidence) implements Finding {}

    /** The device spoke of a setting in a way that fits no value it is known to have. */
    record Unclear(SettingKey key) implements Finding {}

    /** The device named its firmware version, and its model is the driver's. */
    record Runs(Version version) implements Finding {}

    /** The device used a feature that came with this version. */
    record RunsAtLeast(Version floor) implements Finding {}

    /** The device says that it is a model which this driver does not serve. */
    record OtherModel(String name) implements Finding {}

    /** The device is about to restart. */
    record Restarts() implements Finding {}
}
