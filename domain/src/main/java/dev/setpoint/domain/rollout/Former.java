package dev.setpoint.domain.rollout;

import dev.setpoint.domain.common.OrderedMap;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.Progress;
import dev.setpoint.domain.configuration.TrackedSetting;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.domain.timing.Terms;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What one device had before a rollout changed its layers, for each setting that was changed. */
public record Former(Map<SettingKey, Setting> settings) {
    public static final Former NOTHING = new Former(Map.of());

    public Former {
        settings = OrderedMap.copyOf(settings);
    }

    /**
     * One setting's past.
     *
     * @param displaced the layers that the rollout replaced or removed; those that had not arrived are braked
     * @param held the value that the device was known to hold, if it was known in full
     */
    public record Setting(List<Desired> displaced, @Nullable SettingValue held) {
        static final Setting UNKNOWN = new Setting(List.of(), null);

        public Setting {
            displaced = List.copyOf(displaced);
        }

        boolean was(SettingValue value) {
            return value.equals(held)
                    || displaced.stream()
                            .anyMatch(layer ->
                                    !layer.terms().isBraked() && layer.value().equals(value));
        }
    }

    static Former between(Twin before, Twin after, DeviceDriver driver) {
        Map<SettingKey, Setting> changed = new TreeMap<>();
        Map<SettingKey, SettingValue> known = before.settingsWith(Evidence.DELIVERED);
        after.settings().forEach((key, now) -> {
            TrackedSetting was = before.setting(key);
            if (!was.layers().equals(now.layers())) {

                List<Desired> displaced = was.layers().stream()
                        .filter(layer -> now.layers().stream()
                                .noneMatch(kept -> kept.since().equals(layer.since()) && kept.sharesPlaceWith(layer)))
                        .map(layer -> layer.with(
                                was.wants(layer.value()) && was.progress() != Progress.OWED
                                        ? Terms.Brake.OFF
                                        : Terms.Brake.PAUSED))
                        .toList();
                SettingValue held = Optional.ofNullable(known.get(key))
                        .filter(value -> driver.setting(key)
                                .filter(spec -> spec.isComplete(value))
                                .isPresent())
                        .orElse(null);
                changed.put(key, new Setting(displaced, held));
            }
        });
        return new Former(changed);
    }

    Setting of(SettingKey key) {
        return settings.getOrDefault(key, Setting.UNKNOWN);
    }
}
