package dev.setpoint.domain.rollout;

import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A change that an operator asks for.
 *
 * @param name empty to name it after its settings
 * @param startAt null, or a time that has passed, to start at once
 */
public record RolloutRequest(
        String name,
        DeviceFilter devices,
        Map<SettingKey, SettingValue> settings,
        @Nullable Instant startAt) {
    public RolloutRequest {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }
}
