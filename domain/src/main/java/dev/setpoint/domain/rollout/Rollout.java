package dev.setpoint.domain.rollout;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.action.Task;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.reconcile.Reconciler;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A change of settings to a fixed set of devices, or an action for each of them.
 *
 * @param dueAt when a worker must next look at it; null once it is over
 */
public record Rollout(
        TenantId tenant,
        UUID id,
        String name,
        Map<SettingKey, SettingValue> settings,
        @Nullable Action action,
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
                tenant,
                id,
                name,
                settings,
                action,
                createdBy,
                createdAt,
                startAt,
                RolloutState.RUNNING,
                nextLook,
                null);
    }

    Rollout ended(RolloutState last, Instant now) {
        return new Rollout(tenant, id, name, settings, action, createdBy, createdAt, startAt, last, null, now);
    }

    public String inWords(Drivers drivers) {
        return action == null ? drivers.describe(settings) : drivers.describe(action);
    }

    void reach(Reconciler device) {
        if (action != null) {
            device.assign(new Task(id, id, action, createdBy, startAt, null));
            return;
        }
        Map<SettingKey, Desired> wishes = new TreeMap<>();
        settings.forEach(
                (key, value) -> wishes.put(key, new Desired(value, Desired.Layer.OVERRIDE, 0, id, createdBy, startAt)));
        device.desire(wishes);
    }
}
