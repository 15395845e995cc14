package dev.setpoint.domain.profile;

import dev.setpoint.domain.common.OrderedMap;
import dev.setpoint.domain.configuration.DriftHandling;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.rollout.Intent;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * All that a profile says.
 *
 * @param priority where two profiles give a device the same setting, the higher wins
 */
public record Definition(
        String name, Selector selector, int priority, Map<SettingKey, SettingValue> settings, DriftHandling drift) {
    public static final int MAX_PRIORITY = 1000;

    public Definition {
        settings = OrderedMap.copyOf(settings);
    }

    static Definition of(Intent intent) {
        return new Definition(
                intent.name(),
                intent.selector(),
                intent.priority(),
                intent.settings(),
                intent.origin().drift());
    }

    boolean isNamedLike(Definition other) {
        return name.equalsIgnoreCase(other.name);
    }

    /** Finds a setting on which neither of two profiles would win. */
    Optional<SettingKey> clashWith(Definition other) {
        return priority != other.priority || !selector.overlaps(other.selector)
                ? Optional.empty()
                : settings.keySet().stream()
                        .filter(key -> other.settings.containsKey(key)
                                && !Objects.equals(settings.get(key), other.settings.get(key)))
                        .findFirst();
    }
}
