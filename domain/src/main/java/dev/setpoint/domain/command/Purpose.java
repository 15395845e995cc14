package dev.setpoint.domain.command;

import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;

/** What a command is for. Its bytes are chosen later, each time that it is handed over. */
public sealed interface Purpose {
    /** Gives a setting a value. */
    record Write(SettingKey key, SettingValue value) implements Purpose {}

    /** Asks the device to state a setting. */
    record ReadBack(SettingKey key) implements Purpose {}

    /** Asks the device for its firmware version. */
    record VersionRequest() implements Purpose {}
}
