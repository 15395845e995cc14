package dev.setpoint.domain.driver;

import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Duration;
import java.util.Set;

/**
 * The settings that govern a model's traffic.
 *
 * @param setting holds the seconds between uplinks
 * @param confirming the switches that make each uplink ask for an ACK, which costs a downlink
 */
public record Pace(SettingKey setting, Duration factoryInterval, Set<SettingKey> confirming) {
    /** For a model whose interval Setpoint does not manage. */
    public static Pace fixed(Duration interval) {
        return new Pace(new SettingKey(""), interval, Set.of());
    }

    public boolean isManaged() {
        return !setting.value().isEmpty();
    }

    public boolean startsConfirming(SettingKey key, SettingValue value) {
        return confirming.contains(key) && value.isOn(SettingValue.SCALAR);
    }

    public boolean stopsConfirming(SettingKey key, SettingValue value) {
        return confirming.contains(key) && !value.isOn(SettingValue.SCALAR);
    }
}
