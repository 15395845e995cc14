package dev.setpoint.domain.report;

import dev.setpoint.domain.access.TenantId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Keeps the schedules of reports. */
public interface ReportScheduleStore {
    /** Adds the schedule, or replaces the one with its id. */
    void save(ReportSchedule schedule);

    /** Returns a schedule, and holds it until the transaction ends. */
    Optional<ReportSchedule> lock(TenantId tenant, UUID id);

    /** Lists the oldest first. */
    List<ReportSchedule> list(TenantId tenant);

    /** Returns, across tenants, the one that has been due longest. */
    Optional<ReportSchedule> firstDue(Instant now);

    void remove(TenantId tenant, UUID id);
}
