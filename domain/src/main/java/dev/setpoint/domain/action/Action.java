package dev.setpoint.domain.action;

import dev.setpoint.domain.setting.SettingValue;

/** Something to do, by its name in the API, such as {@code pollLog}. */
public record Action(String name, SettingValue parameters) {
    public static Action named(String name) {
        return new Action(name, SettingValue.EMPTY);
    }
}
