package dev.setpoint.persistence.notification;

import static dev.setpoint.persistence.schema.Tables.ALARM_NEWS;
import static dev.setpoint.persistence.schema.Tables.ESCALATION;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.AlarmBook;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.escalation.Escalation;
import dev.setpoint.domain.escalation.EscalationStore;
import dev.setpoint.persistence.document.NotificationFormat;
import dev.setpoint.persistence.schema.tables.records.AlarmNewsRecord;
import dev.setpoint.persistence.schema.tables.records.EscalationRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Stored;
import dev.setpoint.persistence.tenant.ActiveTenants;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.impl.DSL;

@Singleton
final class SqlEscalationStore implements EscalationStore {
    private final Sql sql;

    SqlEscalationStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void addNews(TenantId tenant, EscalationStore.News news) {
        sql.write()
                .insertInto(ALARM_NEWS)
                .set(ALARM_NEWS.TENANT_ID, tenant.value())
                .set(ALARM_NEWS.ALARM_ID, news.alarm())
                .set(ALARM_NEWS.HAPPENING, Codes.of(news.event()))
                .execute();
    }

    @Override
    public List<EscalationStore.News> takeNews(TenantId tenant, int limit) {
        List<AlarmNewsRecord> rows = sql.read()
                .selectFrom(ALARM_NEWS)
                .where(ALARM_NEWS.TENANT_ID.eq(tenant.value()))
                .orderBy(ALARM_NEWS.TENANT_ID, ALARM_NEWS.SEQ)
                .limit(limit)
                .fetch();
        // One by one and not as a range, in which a row may have been committed since.
        Batch.of(
                        sql,
                        rows.stream()
                                .map(row -> new AlarmNewsRecord()
                                        .with(ALARM_NEWS.TENANT_ID, tenant.value())
                                        .with(ALARM_NEWS.SEQ, row.getSeq()))
                                .toList())
                .deleteMatching();
        return rows.stream()
                .map(row -> new EscalationStore.News(
                        row.getAlarmId(), Stored.constant(AlarmBook.Event.class, row.getHappening())))
                .toList();
    }

    @Override
    public List<TenantId> tenantsWithWork(Instant now) {
        return sql.read()
                .selectDistinct(ALARM_NEWS.TENANT_ID)
                .from(ALARM_NEWS)
                .where(ActiveTenants.include(ALARM_NEWS.TENANT_ID))
                .union(DSL.select(ESCALATION.TENANT_ID)
                        .from(ESCALATION)
                        .where(ESCALATION.DUE_AT.le(now), ActiveTenants.include(ESCALATION.TENANT_ID)))
                .fetch(row -> new TenantId(row.value1()));
    }

    @Override
    public void save(TenantId tenant, Escalation escalation) {
        var row = new EscalationRecord();
        row.setTenantId(tenant.value());
        row.setAlarmId(escalation.alarm());
        row.setDueAt(escalation.dueAt());
        row.setDocument(NotificationFormat.ESCALATION.encode(escalation));
        Batch.of(sql, List.of(row)).upsert(ESCALATION.DUE_AT, ESCALATION.DOCUMENT);
    }

    @Override
    public Optional<Escalation> find(TenantId tenant, UUID alarm) {
        return sql.read()
                .fetchOptional(ESCALATION, of(tenant).and(ESCALATION.ALARM_ID.eq(alarm)))
                .map(SqlEscalationStore::escalation);
    }

    @Override
    public void remove(TenantId tenant, UUID alarm) {
        sql.write()
                .deleteFrom(ESCALATION)
                .where(of(tenant), ESCALATION.ALARM_ID.eq(alarm))
                .execute();
    }

    @Override
    public List<Escalation> due(TenantId tenant, Instant now, int limit) {
        return sql.read()
                .selectFrom(ESCALATION)
                .where(of(tenant), ESCALATION.DUE_AT.le(now))
                .orderBy(ESCALATION.DUE_AT)
                .limit(limit)
                .fetch(SqlEscalationStore::escalation);
    }

    @Override
    public void wake(TenantId tenant, Instant now) {
        sql.write()
                .update(ESCALATION)
                .set(ESCALATION.DUE_AT, now)
                .where(of(tenant))
                .execute();
    }

    private static Escalation escalation(EscalationRecord row) {
        return NotificationFormat.ESCALATION.decode(row.getDocument());
    }

    private static Condition of(TenantId tenant) {
        return ESCALATION.TENANT_ID.eq(tenant.value());
    }
}
