package dev.setpoint.domain.rollout;

import dev.setpoint.domain.access.AccessPolicy;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.setting.SettingKey;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

/** Tells where a device's desired values come from, and what each overrides. */
public final class Provenance {
    private final AccessPolicy access;
    private final RolloutStore store;

    /**
     * One layer of a setting.
     *
     * @param name that of its profile or alarm policy, as it was rolled out; or else that of its rollout
     * @param rollout the one that set it
     */
    public record Source(Desired desired, String name, UUID rollout) {}

    public Provenance(AccessPolicy access, RolloutStore store) {
        this.access = access;
        this.store = store;
    }

    /** Lists the layers of each managed setting, the winner first. */
    public Map<SettingKey, List<Source>> of(Actor actor, Device device) {
        access.require(actor, Role.VIEWER, device.tenant());
        Map<Instant, Optional<Rollout>> byStart = new HashMap<>();
        Map<SettingKey, List<Source>> sources = new TreeMap<>();
        device.twin()
                .settings()
                .forEach((key, setting) -> setting.layers().stream()
                        .sorted(Desired.PRECEDENCE.reversed())
                        .forEach(layer -> {
                            // Rollouts from before start times were told apart can share one, and they follow only what
                            // they set.
                            Optional<Rollout> setter = layer.origin() == null
                                    ? Optional.empty()
                                    : byStart.computeIfAbsent(
                                            layer.since(), since -> store.startedAt(device.tenant(), since));
                            Optional<Rollout> rollout = setter.or(() -> store.find(device.tenant(), layer.rollout()));
                            String name = rollout.map(found ->
                                            found.change() instanceof Change.Apply apply && layer.origin() != null
                                                    ? apply.intent().name()
                                                    : found.name())
                                    .orElse("");
                            sources.computeIfAbsent(key, unused -> new ArrayList<>())
                                    .add(new Source(
                                            layer,
                                            name,
                                            rollout.map(Rollout::id).orElse(layer.rollout())));
                        }));
        return sources;
    }
}
