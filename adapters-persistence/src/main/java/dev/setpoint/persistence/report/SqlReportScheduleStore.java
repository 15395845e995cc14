package dev.setpoint.persistence.report;

import static dev.setpoint.persistence.schema.Tables.REPORT_SCHEDULE;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.report.ReportSchedule;
import dev.setpoint.domain.report.ReportScheduleStore;
import dev.setpoint.persistence.document.ReportFormat;
import dev.setpoint.persistence.schema.tables.records.ReportScheduleRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.tenant.ActiveTenants;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;

@Singleton
final class SqlReportScheduleStore implements ReportScheduleStore {
    private final Sql sql;

    SqlReportScheduleStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void save(ReportSchedule schedule) {
        var row = new ReportScheduleRecord();
        row.setTenantId(schedule.tenant().value());
        row.setId(schedule.id());
        row.setDueAt(schedule.dueAt());
        row.setDocument(ReportFormat.SCHEDULE.encode(schedule));
        Batch.of(sql, List.of(row)).upsert(REPORT_SCHEDULE.DUE_AT, REPORT_SCHEDULE.DOCUMENT);
    }

    @Override
    public Optional<ReportSchedule> lock(TenantId tenant, UUID id) {
        return sql.locking(sql.read().selectFrom(REPORT_SCHEDULE).where(is(tenant, id)))
                .fetchOptional(SqlReportScheduleStore::schedule);
    }

    @Override
    public List<ReportSchedule> list(TenantId tenant) {
        return sql.read()
                .selectFrom(REPORT_SCHEDULE)
                .where(REPORT_SCHEDULE.TENANT_ID.eq(tenant.value()))
                .orderBy(REPORT_SCHEDULE.SEQ)
                .fetch(SqlReportScheduleStore::schedule);
    }

    @Override
    public Optional<ReportSchedule> firstDue(Instant now) {
        return sql.read()
                .selectFrom(REPORT_SCHEDULE)
                .where(REPORT_SCHEDULE.DUE_AT.le(now), ActiveTenants.include(REPORT_SCHEDULE.TENANT_ID))
                .orderBy(REPORT_SCHEDULE.DUE_AT, REPORT_SCHEDULE.SEQ)
                .limit(1)
                .fetchOptional(SqlReportScheduleStore::schedule);
    }

    @Override
    public void remove(TenantId tenant, UUID id) {
        sql.write().deleteFrom(REPORT_SCHEDULE).where(is(tenant, id)).execute();
    }

    private static Condition is(TenantId tenant, UUID id) {
        return REPORT_SCHEDULE.TENANT_ID.eq(tenant.value()).and(REPORT_SCHEDULE.ID.eq(id));
    }

    private static ReportSchedule schedule(ReportScheduleRecord row) {
        return ReportFormat.SCHEDULE.decode(row.getDocument());
    }
}
