package dev.setpoint.domain.rollout;

import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A change of settings, or an action, that an operator asks for.
 *
 * @param name empty to name it after what it does
 * @param startAt null, or a time that has passed, to start at once
 * @param confirmation what was typed to confirm it; see {@link Preview#confirmation()}
 */
public record RolloutRequest(
        String name,
        DeviceFilter devices,
        Map<SettingKey, SettingValue> settings,
        @Nullable Action action,
        @Nullable Instant startAt,
        String confirmation) {
    public RolloutRequest {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    public RolloutRequest(
            String name, DeviceFilter devices, Map<SettingKey, SettingValue> settings, @Nullable Instant startAt) {
        this(name, devices, settings, null, startAt, "");
    }

    public RolloutRequest(String name, DeviceFilter devices, Action action, @Nullable Instant startAt) {
        this(name, devices, Map.of(), action, startAt, "");
    }

    public RolloutRequest confirmed(String typed) {
        return new RolloutRequest(name, devices, settings, action, startAt, typed);
    }
}
