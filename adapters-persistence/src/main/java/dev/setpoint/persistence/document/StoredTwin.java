package dev.setpoint.persistence.document;

import dev.setpoint.domain.common.OrderedMap;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.TrackedSetting;
import dev.setpoint.domain.configuration.Twin;
import dev.setpoint.domain.setting.SettingKey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A twin as two documents. Its layers of desired values are half of the text, and are the same on all devices of a rollout.
 *
 * @param layers null if it has none, or if the other document holds them too
 */
public record StoredTwin(String rest, @Nullable String layers) {
    private static final Codec<Map<SettingKey, List<Desired>>> BY_SETTING = SettingFormat.DESIRED
            .list()
            .<List<Desired>>as(list -> list, List::copyOf)
            .keyedBy(SettingKey::value, SettingKey::new);
    private static final Recurring<Map<SettingKey, List<Desired>>> LAYERS = new Recurring<>(Codec.document(
            1, (layers, out) -> out.put("settings", BY_SETTING, layers), in -> in.get("settings", BY_SETTING)));

    public static StoredTwin of(Twin twin) {
        Map<SettingKey, List<Desired>> layers = new HashMap<>();
        twin.settings().forEach((key, setting) -> {
            if (!setting.layers().isEmpty()) {
                layers.put(key, setting.layers());
            }
        });
        return new StoredTwin(
                TwinFormat.DOCUMENT.encode(withLayers(twin, Map.of())),
                layers.isEmpty() ? null : LAYERS.encode(OrderedMap.copyOf(layers)));
    }

    public Twin read() {
        Twin twin = TwinFormat.DOCUMENT.decode(rest);
        return layers == null ? twin : withLayers(twin, LAYERS.decode(layers));
    }

    private static Twin withLayers(Twin twin, Map<SettingKey, List<Desired>> layers) {
        return twin.withSettings(OrderedMap.copyOf(twin.settings())
                .mapValues((key, setting) -> new TrackedSetting(
                        layers.getOrDefault(key, List.of()),
                        setting.reported(),
                        setting.progress(),
                        setting.failure(),
                        setting.suspicion(),
                        setting.readBackSince())));
    }
}
