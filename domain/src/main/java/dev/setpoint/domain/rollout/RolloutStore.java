package dev.setpoint.domain.rollout;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.DeviceKey;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Keeps rollouts and their targets. */
public interface RolloutStore {
    /** Stores a rollout with its targets, all {@code WAITING} and with an empty reason. */
    void add(Rollout rollout, List<DeviceKey> targets);

    /** Stores its state, due time and finishing time. */
    void update(Rollout rollout);

    Optional<Rollout> find(TenantId tenant, UUID id);

    /** Finds a rollout and holds it until the transaction ends. */
    Optional<Rollout> lock(TenantId tenant, UUID id);

    /** Lists the rollouts in any of these states, the one that was added last first. */
    Page<Rollout> list(TenantId tenant, Set<RolloutState> states, Window window);

    /** Lists, across tenants, the rollouts whose due time has come: the longest due first, ties as they were added. */
    List<Rollout> due(Instant now, int limit);

    /** Lists the devices that are still {@code WAITING}, in key order. */
    List<DeviceKey> waiting(TenantId tenant, UUID id, int limit);

    /** Stores each result, but only for a target whose outcome is still open. */
    void record(TenantId tenant, List<TargetResult> results);

    /** Makes every {@code WAITING} target {@code CANCELLED}. */
    void cancelWaiting(TenantId tenant, UUID id);

    /** Counts the targets by outcome. An outcome that none has may be absent. */
    Map<Outcome, Long> countByOutcome(TenantId tenant, UUID id);

    /** Lists the targets, or those with one outcome, by device name in any case and then by id. */
    Page<Target> targets(TenantId tenant, UUID id, @Nullable Outcome outcome, Window window);
}
