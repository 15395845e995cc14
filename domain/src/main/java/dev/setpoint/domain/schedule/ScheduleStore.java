package dev.setpoint.domain.schedule;

import dev.setpoint.domain.access.TenantId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Keeps schedules. */
public interface ScheduleStore {
    /** Adds the schedule, or replaces the one with its id. */
    void save(Schedule schedule);

    Optional<Schedule> find(TenantId tenant, UUID id);

    /** Finds a schedule and holds it until the transaction ends. */
    Optional<Schedule> lock(TenantId tenant, UUID id);

    /** As {@link #lock}, for a worker: it is empty if another node has it. */
    Optional<Schedule> claim(TenantId tenant, UUID id);

    /** Lists them as they were added. */
    List<Schedule> list(TenantId tenant);

    /** Lists, across tenants, those whose {@link Schedule#dueAt()} has come, the longest due first. */
    List<Schedule> due(Instant now, int limit);

    void remove(TenantId tenant, UUID id);
}
