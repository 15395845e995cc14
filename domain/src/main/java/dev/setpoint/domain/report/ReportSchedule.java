package dev.setpoint.domain.report;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Text;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.UUID;

/**
 * A mailing, and how far it has got.
 *
 * @param unreportedFrom the first day that no mail has covered
 * @param dueAt when the next mail is made or, while one is being made, when that is tried again
 * @param note what became of the last run; empty before the first
 */
public record ReportSchedule(
        TenantId tenant,
        UUID id,
        Mailing mailing,
        String createdBy,
        LocalDate unreportedFrom,
        Instant dueAt,
        String note) {
    ReportSchedule due(Instant at) {
        return new ReportSchedule(tenant, id, mailing, createdBy, unreportedFrom, at, note);
    }

    ReportSchedule from(LocalDate day, ZoneId zone, String outcome) {
        return new ReportSchedule(tenant, id, mailing, createdBy, day, mailing.dueFor(day, zone), Text.note(outcome));
    }
}
