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

/** Keeps rollouts and their targets. A target goes with its device. */
public interface RolloutStore {
    void add(Rollout rollout);

    /** Adds {@code WAITING} targets, leaving out devices that are gone or are targets already. Returns how many were new. */
    int addTargets(TenantId tenant, UUID id, int wave, List<DeviceKey> devices);

    /** Stores its course. */
    void update(Rollout rollout);

    Optional<Rollout> find(TenantId tenant, UUID id);

    /** Finds a rollout and holds it until the transaction ends. */
    Optional<Rollout> lock(TenantId tenant, UUID id);

    /** As {@link #lock}, for a worker: it is empty if another node has it. */
    Optional<Rollout> claim(TenantId tenant, UUID id);

    /** Notes many devices quickly, for {@link #enrolSome} to make targets of. Until then they count as waiting, but are in no list. */
    void addTargetsLater(TenantId tenant, UUID id, int wave, List<DeviceKey> devices);

    /** Makes targets of some of a locked rollout's noted devices, and returns whether there were any. */
    boolean enrolSome(TenantId tenant, UUID id);

    boolean isEnrolling(TenantId tenant, UUID id);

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

    /** Lists the devices of a wave that are still {@code WAITING}, in key order. */
    List<DeviceKey> waiting(TenantId tenant, UUID id, int wave, int limit);

    /** Lists the devices that it has reached and that have one of these outcomes, in key order, starting after one. */
    Map<DeviceKey, Outcome> reached(
            TenantId tenant, UUID id, Set<Outcome> outcomes, @Nullable DeviceKey after, int limit);

    /** Lists the devices whose outcome is open. */
    List<DeviceKey> open(TenantId tenant, UUID id);

    Map<DeviceKey, Former> formers(TenantId tenant, UUID id, List<DeviceKey> devices);

    /** Adds each target, or replaces all that is stored of it. */
    void put(TenantId tenant, List<Visit> visits);

    /** Stores each result, but only for a target whose outcome is still open. */
    void record(TenantId tenant, List<TargetResult> results);

    /** Stores each result, whatever the outcome was. */
    void overrule(TenantId tenant, List<TargetResult> results);

    /** Gives every {@code WAITING} target an outcome. */
    void closeWaiting(TenantId tenant, UUID id, Outcome outcome, String reason);

    /** Counts the targets. Given no time, it does not look at the devices, and calls none silent. */
    List<Count> count(TenantId tenant, UUID id, @Nullable Instant silentAt);

    /** Lists the targets that a query selects, by device name in any case and then by id. */
    Page<Target> targets(TenantId tenant, UUID id, TargetQuery query, Instant now, Window window);

    /** Lists up to {@link Window#MAX_LIMIT} in the same order, after one of them. Outcomes that change meanwhile shift no other. */
    List<Target> targetsAfter(TenantId tenant, UUID id, TargetQuery query, Instant now, @Nullable Target last);

    /** Targets that stand alike. */
    record Count(int wave, Outcome outcome, boolean wasSilent, boolean isSilent, long devices) {}
}
