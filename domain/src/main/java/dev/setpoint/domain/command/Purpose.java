package dev.setpoint.domain.command;

import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.util.UUID;

/** What a command is for. Its bytes are chosen later, each time that it is handed over. */
public sealed interface Purpose {
    /** Gives a setting a value. */
    record Write(SettingKey key, SettingValue value) implements Purpose {}

    /** Asks the device to state a setting. */
    record ReadBack(SettingKey key) implements Purpose {}

    /** Has the device do one of its tasks. */
    record Perform(UUID task, Action action) implements Purpose {}

    /** Asks the device for its firmware version. */
    record VersionRequest() implements Purpose {}

    default boolean isQuestion() {
        return this instanceof ReadBack || this instanceof VersionRequest;
    }
}
