package dev.setpoint.domain.bulk;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.DeviceKey;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Keeps jobs and their devices' results. */
public interface JobStore {
    /** Stores a job with a {@code WAITING} item for each device that still exists. */
    void add(Job job, List<DeviceKey> devices);

    void finish(TenantId tenant, UUID id, Instant at);

    Optional<Job> find(TenantId tenant, UUID id);

    /** Finds a job and holds it until the transaction ends. It is empty if another node has it. */
    Optional<Job> claim(TenantId tenant, UUID id);

    /** Lists the one that was added last first. */
    Page<Job> list(TenantId tenant, Window window);

    /** Lists each tenant's oldest job that has not finished, so that a tenant's jobs run in the order in which they came. */
    List<Job> next();

    /** Lists the devices that are still {@code WAITING}, in key order. */
    List<DeviceKey> waiting(TenantId tenant, UUID id, int limit);

    void record(TenantId tenant, UUID id, Map<DeviceKey, Job.Finding> findings);

    /** A result that no device has is absent. */
    Map<Job.Result, Long> countByResult(TenantId tenant, UUID id);

    /** Lists the items, or those with one result, in the order in which they are worked on. */
    Page<Job.Item> items(TenantId tenant, UUID id, Job.@Nullable Result result, Window window);
}
