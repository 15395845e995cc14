package dev.setpoint.persistence.tenant;

import static dev.setpoint.persistence.schema.Tables.AUDIT_ENTRY;
import static dev.setpoint.persistence.schema.Tables.PLATFORM_ENTRY;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.AuditEntry;
import dev.setpoint.domain.audit.AuditQuery;
import dev.setpoint.domain.audit.AuditStore;
import dev.setpoint.domain.audit.PlatformEntry;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Steps;
import dev.setpoint.domain.common.Window;
import dev.setpoint.persistence.schema.tables.records.AuditEntryRecord;
import dev.setpoint.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Consumer;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;

@Singleton
final class SqlAuditStore implements AuditStore {
    private static final List<Field<String>> SEARCHED = List.of(
            AUDIT_ENTRY.ACTOR,
            AUDIT_ENTRY.ACTION,
            AUDIT_ENTRY.SUBJECT,
            AUDIT_ENTRY.DETAIL,
            AUDIT_ENTRY.STATE_BEFORE,
            AUDIT_ENTRY.STATE_AFTER);

    private final Sql sql;

    SqlAuditStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void append(AuditEntry entry) {
        sql.write()
                .insertInto(AUDIT_ENTRY)
                .set(AUDIT_ENTRY.TENANT_ID, entry.tenant().value())
                .set(AUDIT_ENTRY.HAPPENED_AT, entry.at())
                .set(AUDIT_ENTRY.ACTOR, entry.actor())
                .set(AUDIT_ENTRY.ACTION, entry.action())
                .set(AUDIT_ENTRY.SUBJECT, entry.subject())
                .set(AUDIT_ENTRY.DETAIL, entry.detail())
                .set(AUDIT_ENTRY.STATE_BEFORE, entry.before())
                .set(AUDIT_ENTRY.STATE_AFTER, entry.after())
                .execute();
    }

    @Override
    public Page<AuditEntry> list(TenantId tenant, AuditQuery query, Window window) {
        return sql.page(AUDIT_ENTRY, matching(tenant, query), window, AUDIT_ENTRY.SEQ.desc())
                .map(SqlAuditStore::entry);
    }

    @Override
    public void forEach(TenantId tenant, AuditQuery query, Consumer<AuditEntry> visitor) {
        Steps.<AuditEntryRecord>walk(
                last -> sql.read()
                        .selectFrom(AUDIT_ENTRY)
                        .where(
                                matching(tenant, query),
                                AUDIT_ENTRY.SEQ.lt(
                                        last.map(AuditEntryRecord::getSeq).orElse(Long.MAX_VALUE)))
                        .orderBy(AUDIT_ENTRY.SEQ.desc())
                        .limit(Window.MAX_LIMIT)
                        .fetch(),
                rows -> rows.forEach(row -> visitor.accept(entry(row))));
    }

    @Override
    public void appendForPlatform(PlatformEntry entry) {
        sql.write()
                .insertInto(PLATFORM_ENTRY)
                .set(PLATFORM_ENTRY.SUBJECT, entry.subject())
                .set(PLATFORM_ENTRY.HAPPENED_AT, entry.at())
                .set(PLATFORM_ENTRY.ACTOR, entry.actor())
                .set(PLATFORM_ENTRY.ACTION, entry.action())
                .set(PLATFORM_ENTRY.STATE_BEFORE, entry.before())
                .set(PLATFORM_ENTRY.STATE_AFTER, entry.after())
                .execute();
    }

    @Override
    public Page<PlatformEntry> listForPlatform(Window window) {
        return sql.page(PLATFORM_ENTRY, DSL.noCondition(), window, PLATFORM_ENTRY.SEQ.desc())
                .map(row -> new PlatformEntry(
                        row.getHappenedAt(),
                        row.getActor(),
                        row.getAction(),
                        row.getSubject(),
                        row.getStateBefore(),
                        row.getStateAfter()));
    }

    private static Condition matching(TenantId tenant, AuditQuery query) {

        return DSL.and(
                AUDIT_ENTRY.TENANT_ID.eq(tenant.value()),
                query.text().isEmpty()
                        ? DSL.noCondition()
                        : DSL.or(SEARCHED.stream()
                                .map(field -> contains(field, query.text()))
                                .toList()),
                query.actor().isEmpty() ? DSL.noCondition() : AUDIT_ENTRY.ACTOR.eq(query.actor()),
                query.action().isEmpty()
                        ? DSL.noCondition()
                        : AUDIT_ENTRY.ACTION.like(DSL.escape(query.action(), '!') + "%", '!'),
                Sql.within(AUDIT_ENTRY.HAPPENED_AT, query.during()));
    }

    /** Both databases have ILIKE, which on H2, unlike LOWER, does not follow the machine's language. */
    private static Condition contains(Field<String> field, String text) {
        return DSL.condition("{0} ILIKE {1} ESCAPE '!'", field, DSL.val("%" + DSL.escape(text, '!') + "%"));
    }

    private static AuditEntry entry(AuditEntryRecord row) {
        return new AuditEntry(
                new TenantId(row.getTenantId()),
                row.getHappenedAt(),
                row.getActor(),
                row.getAction(),
                row.getSubject(),
                row.getDetail(),
                row.getStateBefore(),
                row.getStateAfter());
    }
}
