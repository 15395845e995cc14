package dev.setpoint.domain.driver;

import dev.setpoint.domain.setting.SettingKey;

/**
 * Two values that cannot work together.
 *
 * @param dependent the setting that does not work
 * @param obstacle the setting that keeps it from working
 * @param reason sentences, with the remedy
 */
public record Conflict(SettingKey dependent, SettingKey obstacle, String reason) {}
