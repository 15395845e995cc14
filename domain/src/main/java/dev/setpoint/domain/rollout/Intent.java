package dev.setpoint.domain.rollout;

import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** What one revision of a profile wants of every device that it selects, for as long as it is in force. */
public record Intent(
        String name,
        Desired.Origin origin,
        Desired.Layer layer,
        int priority,
        Selector selector,
        Map<SettingKey, SettingValue> settings) {
    public Intent {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    /** Returns what it wants of a device: nothing of one that it does not select, and only settings that the model has. */
    Map<SettingKey, SettingValue> settingsFor(Device device, DeviceDriver driver) {
        Map<SettingKey, SettingValue> own = new TreeMap<>();
        if (selects(device)) {
            own.putAll(settings);
            own.keySet().removeIf(key -> driver.setting(key).isEmpty());
        }
        return own;
    }

    boolean selects(Device device) {
        return selector.matches(device, device.twin().layers().anyMatch(desired -> desired.comesFrom(origin.source())));
    }
}
