package dev.setpoint.domain.rollout;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.reconcile.Reconciler;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

/**
 * Looks up what some devices are to go back to. It sees through values that were taken back while another lay over
 * them, so that changes which overlap can be undone in any order.
 */
final class Pasts {
    private final RolloutStore store;
    private final TenantId tenant;
    private final List<DeviceKey> devices;
    private final Map<UUID, Map<DeviceKey, Former>> formers = new HashMap<>();
    private final Map<Instant, Optional<Rollout>> byStart = new HashMap<>();

    Pasts(RolloutStore store, TenantId tenant, Collection<DeviceKey> devices) {
        this.store = store;
        this.tenant = tenant;
        this.devices = List.copyOf(devices);
    }

    Former before(Rollout rollout, Reconciler device) {
        Map<SettingKey, Former.Setting> settings = new TreeMap<>();
        stored(rollout, device).settings().keySet().forEach(key -> settings.put(key, before(rollout, device, key)));
        return new Former(settings);
    }

    private Former.Setting before(Rollout rollout, Reconciler device, SettingKey key) {
        Former.Setting own = stored(rollout, device).of(key);
        List<Desired> displaced = new ArrayList<>();
        SettingValue held = own.held();
        for (Desired layer : own.displaced()) {
            Optional<Rollout> setter = setterOf(layer, rollout).filter(found -> disowns(found, layer, device.now()));
            if (setter.isEmpty()) {
                displaced.add(layer);
            } else {
                Former.Setting earlier = before(setter.get(), device, key);
                displaced.addAll(earlier.displaced());
                held = held == null || held.equals(layer.value()) ? earlier.held() : held;
            }
        }
        return new Former.Setting(displaced, held);
    }

    private Optional<Rollout> setterOf(Desired layer, Rollout displacer) {
        return layer.layer() == Desired.Layer.RESTORED || !layer.since().isBefore(displacer.since())
                ? Optional.empty()
                : byStart.computeIfAbsent(layer.since(), since -> store.startedAt(tenant, since));
    }

    /** A roll-back takes back any value; a stop, a cancellation or an expiry only one that had not arrived. */
    private static boolean disowns(Rollout setter, Desired layer, Instant now) {
        boolean sendsNoMore = setter.state().isStopped()
                || setter.state() == RolloutState.CANCELLED
                || setter.plan().hasExpired(now);
        return setter.state() == RolloutState.ROLLED_BACK
                || (sendsNoMore && layer.terms().isBraked());
    }

    private Former stored(Rollout rollout, Reconciler device) {
        return formers.computeIfAbsent(rollout.id(), id -> store.targets().formers(tenant, id, devices))
                .getOrDefault(device.device().key(), Former.NOTHING);
    }
}
