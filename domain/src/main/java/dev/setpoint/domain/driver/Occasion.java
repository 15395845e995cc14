package dev.setpoint.domain.driver;

import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.Map;

/**
 * The circumstances in which an action is handed over.
 *
 * @param deliveryAt when the device is expected to get it
 * @param held the settings that the device is believed to hold; one that is not known is absent
 */
public record Occasion(Firmware firmware, Instant deliveryAt, Map<SettingKey, SettingValue> held) {}
