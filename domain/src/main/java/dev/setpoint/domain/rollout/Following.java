package dev.setpoint.domain.rollout;

import static java.util.stream.Collectors.toMap;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.reconcile.Reconciler;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Keeps devices in step with the profiles that are in force, as the devices come, change and go. */
public final class Following {
    private final RolloutStore store;
    private final Outcomes outcomes;

    public Following(RolloutStore store, Outcomes outcomes) {
        this.store = store;
        this.outcomes = outcomes;
    }

    /** A device that gets a revision becomes one of its rollout's, so that it shows there and is rolled back with it. */
    public void regroup(TenantId tenant, List<Reconciler> devices) {
        Round round = round(tenant);
        devices.forEach(round::followAll);
        round.finish();
    }

    Round round(TenantId tenant) {
        return new Round(tenant);
    }

    /** One transaction's work on locked devices of a tenant. */
    final class Round {
        private final TenantId tenant;
        private final Map<UUID, Rollout> inForce;
        private final Function<UUID, String> names;
        private final Map<Instant, Optional<Rollout>> byStart = new HashMap<>();
        private final List<Visit> visits = new ArrayList<>();

        private Round(TenantId tenant) {
            this.tenant = tenant;
            this.inForce = store.inForce(tenant).stream()
                    .collect(toMap(rollout -> rollout.change().source().orElseThrow(), rollout -> rollout));
            this.names = outcomes.names(tenant);
        }

        void follow(Reconciler device, UUID source) {
            Optional<Rollout> carried = device.device()
                    .twin()
                    .layers()
                    .filter(layer -> layer.comesFrom(source))
                    .map(Desired::since)
                    .max(Comparator.naturalOrder())
                    .flatMap(since -> byStart.computeIfAbsent(since, unknown -> store.startedAt(tenant, since)));
            Optional<Rollout> governing = governing(device.device(), carried, Optional.ofNullable(inForce.get(source)));
            dropStale(device, source, governing);
            // What is left of a rollout that ended early stays, but is not made whole.
            governing
                    .filter(rollout ->
                            rollout.course().inForce() || rollout.state().isUnderWay())
                    .filter(rollout -> !carries(device, rollout, source))
                    .ifPresent(rollout -> visits.add(Visit.to(device, rollout, names)));
        }

        void finish() {
            store.targets().put(tenant, Revisits.keepingFormers(store, tenant, visits));
        }

        private void followAll(Reconciler device) {
            Set<UUID> sources = new TreeSet<>(inForce.keySet());
            device.device()
                    .twin()
                    .layers()
                    .flatMap(layer -> Stream.ofNullable(layer.origin()))
                    .forEach(origin -> sources.add(origin.source()));
            sources.forEach(source -> follow(device, source));
            if (inForce.values().stream()
                    .anyMatch(rollout -> rollout.change() instanceof Change.Apply apply
                            && apply.intent().selector().turnsOnVersion(device.device()))) {
                device.wishes().learnVersion();
            }
        }
    }

    /** A device of an early wave has a newer revision than the one in force, and keeps it while that selects it. */
    private static Optional<Rollout> governing(Device device, Optional<Rollout> carried, Optional<Rollout> inForce) {
        return Stream.concat(
                        carried
                                .filter(own -> inForce.isEmpty()
                                        || own.since().isAfter(inForce.get().since()))
                                .stream(),
                        inForce.stream())
                .filter(rollout -> rollout.change() instanceof Change.Apply apply
                        && apply.intent().selects(device))
                .findFirst();
    }

    private static void dropStale(Reconciler device, UUID source, Optional<Rollout> governing) {
        Predicate<Desired> stale = layer -> layer.comesFrom(source)
                && governing
                        .filter(rollout -> !layer.since().isAfter(rollout.since()))
                        .isEmpty();
        if (device.device().twin().layers().anyMatch(stale)) {
            StandDown standDown = new StandDown(device);
            device.wishes().relayer((key, layers) -> {
                List<Desired> kept = layers.stream().filter(stale.negate()).toList();
                return governing.isEmpty() ? standDown.after(key, kept, null) : kept;
            });
        }
    }

    private static boolean carries(Reconciler device, Rollout rollout, UUID source) {
        Map<SettingKey, SettingValue> carried = new HashMap<>();
        device.device()
                .twin()
                .settings()
                .forEach((key, setting) -> setting.layers().stream()
                        .filter(layer -> layer.comesFrom(source))
                        .forEach(layer -> carried.put(key, layer.value())));
        return rollout.change() instanceof Change.Apply apply
                && carried.equals(apply.intent().settingsFor(device.device(), device.driver()));
    }
}
