package dev.setpoint.persistence.alarm;

import static dev.setpoint.persistence.schema.Tables.ALARM_POLICY;
import static dev.setpoint.persistence.schema.Tables.PATROL;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.policy.Policy;
import dev.setpoint.domain.policy.PolicyStore;
import dev.setpoint.persistence.document.PolicyFormat;
import dev.setpoint.persistence.schema.tables.records.AlarmPolicyRecord;
import dev.setpoint.persistence.schema.tables.records.PatrolRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.tenant.ActiveTenants;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jspecify.annotations.Nullable;

@Singleton
final class SqlPolicyStore implements PolicyStore {
    private final Sql sql;

    SqlPolicyStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void save(TenantId tenant, Policy policy) {
        var row = new AlarmPolicyRecord();
        row.setTenantId(tenant.value());
        row.setId(policy.id());
        row.setDocument(PolicyFormat.DOCUMENT.encode(policy));
        Batch.of(sql, List.of(row)).upsert(ALARM_POLICY.DOCUMENT);
    }

    @Override
    public List<Policy> stored(TenantId tenant) {
        return sql
                .read()
                .select(ALARM_POLICY.DOCUMENT)
                .from(ALARM_POLICY)
                .where(ALARM_POLICY.TENANT_ID.eq(tenant.value()))
                .fetch(ALARM_POLICY.DOCUMENT)
                .stream()
                .map(PolicyFormat.DOCUMENT::decode)
                .sorted(Comparator.comparingInt(Policy::number))
                .toList();
    }

    @Override
    public void remove(TenantId tenant, UUID id) {
        sql.write()
                .deleteFrom(ALARM_POLICY)
                .where(ALARM_POLICY.TENANT_ID.eq(tenant.value()), ALARM_POLICY.ID.eq(id))
                .execute();
    }

    @Override
    public void startPatrol(TenantId tenant) {
        var row = new PatrolRecord();
        row.setTenantId(tenant.value());
        row.setAfterDevice(null);
        Batch.of(sql, List.of(row)).upsert(PATROL.AFTER_DEVICE);
    }

    @Override
    public List<TenantId> patrolled() {
        return sql.read()
                .select(PATROL.TENANT_ID)
                .from(PATROL)
                .where(ActiveTenants.include(PATROL.TENANT_ID))
                .fetch(row -> new TenantId(row.value1()));
    }

    @Override
    public Optional<Patrol> claimPatrol(TenantId tenant) {
        return sql.claiming(sql.read().selectFrom(PATROL).where(PATROL.TENANT_ID.eq(tenant.value())))
                .fetchOptional(
                        row -> new Patrol(row.getAfterDevice() == null ? null : new DeviceId(row.getAfterDevice())));
    }

    @Override
    public void movePatrol(TenantId tenant, @Nullable DeviceId after) {
        Condition own = PATROL.TENANT_ID.eq(tenant.value());
        if (after == null) {
            sql.write().deleteFrom(PATROL).where(own).execute();
        } else {
            sql.write()
                    .update(PATROL)
                    .set(PATROL.AFTER_DEVICE, after.value())
                    .where(own)
                    .execute();
        }
    }
}
