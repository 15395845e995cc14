package dev.setpoint.persistence.connection;

import static dev.setpoint.persistence.schema.Tables.PACE;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.connection.PaceStore;
import dev.setpoint.persistence.schema.tables.records.PaceRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

@Singleton
final class SqlPaceStore implements PaceStore {

    private final Sql sql;

    SqlPaceStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public Map<String, Instant> lock(TenantId tenant, Set<String> keys) {
        Map<String, Instant> usedUntil = new HashMap<>();
        // One at a time and in order, so that two lanes which share gateways cannot deadlock.
        for (String key : new TreeSet<>(keys)) {
            usedUntil.put(key, lockRow(tenant, key).orElseGet(() -> {
                sql.insertIfAbsent(row(tenant, key, Instant.EPOCH));
                return lockRow(tenant, key).orElseThrow();
            }));
        }
        return usedUntil;
    }

    @Override
    public void save(TenantId tenant, Map<String, Instant> usedUntil) {
        Batch.of(
                        sql,
                        usedUntil.entrySet().stream()
                                .map(pace -> row(tenant, pace.getKey(), pace.getValue()))
                                .toList())
                .update();
    }

    private Optional<Instant> lockRow(TenantId tenant, String key) {
        return sql.locking(sql.write()
                        .select(PACE.USED_UNTIL)
                        .from(PACE)
                        .where(PACE.TENANT_ID.eq(tenant.value()), PACE.PACE_KEY.eq(key)))
                .fetchOptional(PACE.USED_UNTIL);
    }

    private static PaceRecord row(TenantId tenant, String key, Instant usedUntil) {
        var row = new PaceRecord();
        row.setTenantId(tenant.value());
        row.setPaceKey(key);
        row.setUsedUntil(usedUntil);
        return row;
    }
}
