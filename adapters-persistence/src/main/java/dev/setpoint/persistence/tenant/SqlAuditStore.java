package dev.setpoint.persistence.tenant;

import static dev.setpoint.persistence.schema.Tables.AUDIT_ENTRY;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.AuditEntry;
import dev.setpoint.domain.audit.AuditStore;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.persistence.sql.Sql;
import jakarta.inject.Singleton;

@Singleton
final class SqlAuditStore implements AuditStore {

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
                .execute();
    }

    @Override
    public Page<AuditEntry> list(TenantId tenant, Window window) {
        return sql.page(AUDIT_ENTRY, AUDIT_ENTRY.TENANT_ID.eq(tenant.value()), window, AUDIT_ENTRY.SEQ.desc())
                .map(row -> new AuditEntry(
                        tenant,
                        row.getHappenedAt(),
                        row.getActor(),
                        row.getAction(),
                        row.getSubject(),
                        row.getDetail()));
    }
}
