package dev.setpoint.domain.rollout;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A change of settings to a fixed set of devices.
 *
 * @param dueAt when a worker must next look at it; null once it is over
 */
public record Rollout(
        TenantId tenant,
        UUID id,
        String name,
        Map<SettingKey, SettingValue> settings,
        String createdBy,
        Instant createdAt,
        Instant startAt,
        RolloutState state,
        @Nullable Instant dueAt,
        @Nullable Instant finishedAt) {

    public Rollout {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    Rollout running(Instant nextLook) {
        return new Rollout(
                tenant, id, name, settings, createdBy, createdAt, startAt, RolloutState.RUNNING, nextLook, null);
    }

    Rollout ended(RolloutState last, Instant now) {
        return new Rollout(tenant, id, name, settings, createdBy, createdAt, startAt, last, null, now);
    }

    Map<SettingKey, Desired> wishes() {
        Map<SettingKey, Desired> wishes = new TreeMap<>();
        settings.forEach(
                (key, value) -> wishes.put(key, new Desired(value, Desired.Layer.OVERRIDE, 0, id, createdBy, startAt)));
        return wishes;
    }
}
