package dev.setpoint.domain.rollout;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Keeps rollouts. */
public interface RolloutStore {
    void add(Rollout rollout);

    /** Stores its course. */
    void update(Rollout rollout);

    Optional<Rollout> find(TenantId tenant, UUID id);

    /** Finds a rollout and holds it until the transaction ends. */
    Optional<Rollout> lock(TenantId tenant, UUID id);

    /** As {@link #lock}, for a worker: it is empty if another node has it. */
    Optional<Rollout> claim(TenantId tenant, UUID id);

    /** Lists the rollouts in any of these states, the one that was added last first. */
    Page<Rollout> list(TenantId tenant, Set<RolloutState> states, Window window);

    /** Lists the rollouts of a profile or an alarm policy, the one that was added last first. */
    List<Rollout> ofSource(TenantId tenant, UUID source);

    /** Lists, for each profile and alarm policy, the last to start of its rollouts that are {@link Course#inForce()}. */
    List<Rollout> inForce(TenantId tenant);

    Optional<Rollout> startedAt(TenantId tenant, Instant at);

    Optional<Instant> lastStart(TenantId tenant);

    /** Lists, across tenants, the rollouts whose due time has come: the longest due first, ties as they were added. */
    List<Rollout> due(Instant now, int limit);

    TargetStore targets();
}
