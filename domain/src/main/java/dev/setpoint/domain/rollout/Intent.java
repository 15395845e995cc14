package dev.setpoint.domain.rollout;

import dev.setpoint.domain.common.OrderedMap;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Programme;
import dev.setpoint.domain.driver.Wakeup;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What one revision of a profile or an alarm policy wants of every device that it selects, for as long as it is in force.
 *
 * @param wakeup a policy's, which each driver turns into settings of its own
 */
public record Intent(
        String name,
        Desired.Origin origin,
        Desired.Layer layer,
        int priority,
        Selector selector,
        Map<SettingKey, SettingValue> settings,
        @Nullable Wakeup wakeup) {
    public Intent {
        settings = OrderedMap.copyOf(settings);
    }

    public Intent(
            String name,
            Desired.Origin origin,
            Desired.Layer layer,
            int priority,
            Selector selector,
            Map<SettingKey, SettingValue> settings) {
        this(name, origin, layer, priority, selector, settings, null);
    }

    /** A device of unknown version is given the best there is. That has it asked, and its answer brings what fits. */
    public static Programme programme(Wakeup wakeup, Device device, DeviceDriver driver) {
        return driver.programme(
                wakeup,
                device.firmware().exactVersion().isPresent() ? device.firmware() : Firmware.newest(),
                prospects(device));
    }

    /** Returns the settings that a device is to have, over those that it was last known to have. */
    public static Map<SettingKey, SettingValue> prospects(Device device) {
        Map<SettingKey, SettingValue> values = new HashMap<>(device.twin().settingsWith(Evidence.NONE));
        // A policy's own values are left out, or one that follows the sensor's mode would hold it there.
        device.twin()
                .settings()
                .forEach((key, setting) -> setting.layers().stream()
                        .filter(own -> own.layer() != Desired.Layer.ALARM_POLICY)
                        .max(Desired.PRECEDENCE)
                        .ifPresent(own -> values.put(key, own.value())));
        return values;
    }

    /** Returns what it wants of a device: nothing of one that it does not select, and only settings that the model has. */
    Map<SettingKey, SettingValue> settingsFor(Device device, DeviceDriver driver) {
        Map<SettingKey, SettingValue> own = new TreeMap<>();
        if (selects(device)) {
            own.putAll(wakeup == null ? settings : compiled(wakeup, device, driver));
            own.keySet().removeIf(key -> driver.setting(key).isEmpty());
        }
        return own;
    }

    boolean selects(Device device) {
        return selector.matches(device, device.twin().layers().anyMatch(desired -> desired.comesFrom(origin.source())));
    }

    /** A device whose version has become unknown keeps the form that it has, unless it turned out to be another model. */
    private Map<SettingKey, SettingValue> compiled(Wakeup asked, Device device, DeviceDriver driver) {
        Map<SettingKey, SettingValue> best = programme(asked, device, driver).settings();
        Map<SettingKey, SettingValue> carried = new TreeMap<>();
        device.twin()
                .settings()
                .forEach((key, setting) -> setting.layers().stream()
                        .filter(own -> origin.equals(own.origin()))
                        .forEach(own -> carried.put(key, own.value())));
        return device.firmware().exactVersion().isEmpty() && carried.keySet().equals(best.keySet()) ? carried : best;
    }
}
