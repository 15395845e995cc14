package dev.setpoint.persistence.rollout;

import static dev.setpoint.persistence.schema.Tables.SCHEDULE;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.schedule.Schedule;
import dev.setpoint.domain.schedule.ScheduleStore;
import dev.setpoint.persistence.document.ScheduleFormat;
import dev.setpoint.persistence.schema.tables.records.ScheduleRecord;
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
final class SqlScheduleStore implements ScheduleStore {
    private final Sql sql;

    SqlScheduleStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void save(Schedule schedule) {
        var row = new ScheduleRecord();
        row.setTenantId(schedule.tenant().value());
        row.setId(schedule.id());
        row.setDueAt(schedule.dueAt());
        row.setDocument(ScheduleFormat.DOCUMENT.encode(schedule));
        Batch.of(sql, List.of(row)).upsert(SCHEDULE.DUE_AT, SCHEDULE.DOCUMENT);
    }

    @Override
    public Optional<Schedule> find(TenantId tenant, UUID id) {
        return sql.read().fetchOptional(SCHEDULE, is(tenant, id)).map(SqlScheduleStore::schedule);
    }

    @Override
    public Optional<Schedule> lock(TenantId tenant, UUID id) {
        return sql.locking(sql.read().selectFrom(SCHEDULE).where(is(tenant, id)))
                .fetchOptional(SqlScheduleStore::schedule);
    }

    @Override
    public Optional<Schedule> claim(TenantId tenant, UUID id) {
        return sql.claiming(sql.read().selectFrom(SCHEDULE).where(is(tenant, id)))
                .fetchOptional(SqlScheduleStore::schedule);
    }

    @Override
    public List<Schedule> list(TenantId tenant) {
        return sql.read()
                .selectFrom(SCHEDULE)
                .where(SCHEDULE.TENANT_ID.eq(tenant.value()))
                .orderBy(SCHEDULE.SEQ)
                .fetch(SqlScheduleStore::schedule);
    }

    @Override
    public List<Schedule> due(Instant now, int limit) {
        return sql.read()
                .selectFrom(SCHEDULE)
                .where(SCHEDULE.DUE_AT.le(now), ActiveTenants.include(SCHEDULE.TENANT_ID))
                .orderBy(SCHEDULE.DUE_AT, SCHEDULE.SEQ)
                .limit(limit)
                .fetch(SqlScheduleStore::schedule);
    }

    @Override
    public void remove(TenantId tenant, UUID id) {
        sql.write().deleteFrom(SCHEDULE).where(is(tenant, id)).execute();
    }

    private static Condition is(TenantId tenant, UUID id) {
        return SCHEDULE.TENANT_ID.eq(tenant.value()).and(SCHEDULE.ID.eq(id));
    }

    private static Schedule schedule(ScheduleRecord row) {
        return ScheduleFormat.DOCUMENT.decode(row.getDocument());
    }
}
