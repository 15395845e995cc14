package dev.setpoint.domain.driver;

import dev.setpoint.domain.setting.SettingKey;
import java.time.Duration;

/** The setting that holds a model's seconds between uplinks, and its value as the device leaves the factory. */
public record Pace(SettingKey setting, Duration factoryInterval) {}
