package dev.setpoint.domain.driver;

import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import org.jspecify.annotations.Nullable;

/**
 * What a downlink does to one setting, if the device obeys it.
 *
 * @param value null if the bytes change the setting without telling its whole new value
 */
public record Effect(SettingKey key, @Nullable SettingValue value) {}
