package dev.setpoint.persistence.tenant;

import static dev.setpoint.persistence.schema.Tables.TENANT;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.access.TenantStatus;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.tenant.Preferences;
import dev.setpoint.domain.tenant.Quotas;
import dev.setpoint.domain.tenant.Retention;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.domain.tenant.TenantStore;
import dev.setpoint.persistence.document.PreferenceFormat;
import dev.setpoint.persistence.schema.tables.records.TenantRecord;
import dev.setpoint.persistence.sql.Recent;
import dev.setpoint.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

@Singleton
final class SqlTenantStore implements TenantStore {

    private final Sql sql;
    private final Recent<TenantId, Tenant> recent = new Recent<>();

    SqlTenantStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public boolean add(Tenant tenant) {
        boolean added = sql.insertIfAbsent(row(tenant));
        sql.outdates(recent);
        return added;
    }

    @Override
    public void update(Tenant tenant) {
        sql.write().executeUpdate(row(tenant));
        sql.outdates(recent);
    }

    @Override
    public Optional<Tenant> recent(TenantId id) {
        return recent.get(id, () -> find(id));
    }

    @Override
    public List<TenantId> withStatus(TenantStatus status) {
        return sql.read()
                .select(TENANT.ID)
                .from(TENANT)
                .where(TENANT.STATUS.eq(Codes.of(status)))
                .fetch(row -> new TenantId(row.value1()));
    }

    @Override
    public Optional<Tenant> find(TenantId id) {
        return sql.read().selectFrom(TENANT).where(TENANT.ID.eq(id.value())).fetchOptional(SqlTenantStore::tenant);
    }

    @Override
    public List<Tenant> all() {
        return sql.read().selectFrom(TENANT).orderBy(sql.byCodePoint(TENANT.ID)).fetch(SqlTenantStore::tenant);
    }

    @Override
    public Preferences preferences(TenantId id) {
        return sql.read()
                .select(TENANT.PREFERENCES)
                .from(TENANT)
                .where(TENANT.ID.eq(id.value()))
                .fetchOptional(TENANT.PREFERENCES)
                .map(PreferenceFormat.DOCUMENT::decode)
                .orElse(Preferences.USUAL);
    }

    @Override
    public void putPreferences(TenantId id, Preferences preferences) {
        sql.write()
                .update(TENANT)
                .set(TENANT.PREFERENCES, PreferenceFormat.DOCUMENT.encode(preferences))
                .where(TENANT.ID.eq(id.value()))
                .execute();
    }

    @Override
    public void lock(TenantId id) {
        sql.locking(sql.read().select(TENANT.ID).from(TENANT).where(TENANT.ID.eq(id.value())))
                .fetch();
    }

    private static TenantRecord row(Tenant tenant) {
        var row = new TenantRecord();
        row.setId(tenant.id().value());
        row.setName(tenant.name());
        row.setTimeZone(tenant.timeZone().getId());
        row.setStatus(Codes.of(tenant.status()));
        row.setMaxDevices(tenant.quotas().devices());
        row.setMaxEventsPerMinute(tenant.quotas().eventsPerMinute());
        Retention retention = tenant.quotas().retention();
        row.setRetentionDays(retention.readingDays());
        row.setFrameRetentionDays(retention.frameDays());
        row.setCommandRetentionDays(retention.commandDays());
        row.setSummaryRetentionDays(retention.summaryDays());
        return row;
    }

    private static Tenant tenant(TenantRecord row) {
        return new Tenant(
                new TenantId(row.getId()),
                row.getName(),
                ZoneId.of(row.getTimeZone()),
                Codes.parse(TenantStatus.class, "status", row.getStatus()),
                new Quotas(
                        row.getMaxDevices(),
                        row.getMaxEventsPerMinute(),
                        new Retention(
                                row.getRetentionDays(),
                                row.getFrameRetentionDays(),
                                row.getCommandRetentionDays(),
                                row.getSummaryRetentionDays())));
    }
}
