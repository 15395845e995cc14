package dev.setpoint.domain.device;

import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;

/**
 * Devices on which one setting drifted in the same way.
 *
 * @param id their {@link SettingStatus#driftGroup()}
 */
public record DriftGroup(
        String id, SettingKey key, Cause cause, SettingValue desired, SettingValue reported, long devices) {}
