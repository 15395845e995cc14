package dev.setpoint.domain.rollout;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.DeviceKey;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Keeps the devices of each rollout, with their outcomes. A target goes with its device. */
public interface TargetStore {

    /** Adds {@code WAITING} targets, leaving out devices that are gone or are targets already. Returns how many were new. */
    int add(TenantId tenant, UUID id, int wave, List<DeviceKey> devices);

    /** Notes many devices quickly, for {@link #enrolSome} to make targets of. Until then they count as waiting, but are in no list. */
    void addLater(TenantId tenant, UUID id, int wave, List<DeviceKey> devices);

    /** Makes targets of some of a locked rollout's noted devices, and returns whether there were any. */
    boolean enrolSome(TenantId tenant, UUID id);

    boolean isEnrolling(TenantId tenant, UUID id);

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
    Page<Target> list(TenantId tenant, UUID id, TargetQuery query, Instant now, Window window);

    /** Lists up to {@link Window#MAX_LIMIT} in the same order, after one of them. Outcomes that change meanwhile shift no other. */
    List<Target> listAfter(TenantId tenant, UUID id, TargetQuery query, Instant now, @Nullable Target last);

    /** Targets that stand alike. */
    record Count(int wave, Outcome outcome, boolean wasSilent, boolean isSilent, long devices) {}
}
