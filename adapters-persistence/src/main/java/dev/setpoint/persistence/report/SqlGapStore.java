package dev.setpoint.persistence.report;

import static dev.setpoint.persistence.schema.Tables.INTERVAL_CHANGE;
import static dev.setpoint.persistence.schema.Tables.LOGBOOK;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.gap.GapStore;
import dev.setpoint.domain.gap.IntervalChange;
import dev.setpoint.domain.gap.Logbook;
import dev.setpoint.persistence.document.LogbookFormat;
import dev.setpoint.persistence.schema.tables.records.IntervalChangeRecord;
import dev.setpoint.persistence.schema.tables.records.LogbookRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Wanted;
import dev.setpoint.persistence.tenant.ActiveTenants;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

@Singleton
final class SqlGapStore implements GapStore {
    private final Sql sql;

    SqlGapStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public Map<DeviceKey, Logbook> logbooks(TenantId tenant, Collection<DeviceKey> devices) {
        Map<DeviceKey, Logbook> books = new HashMap<>();
        for (List<Long> part :
                Wanted.parts(devices.stream().map(DeviceKey::value).toList())) {
            Wanted<Long> wanted = Wanted.numbers("device_keys", part);
            sql.read()
                    .select(LOGBOOK.DEVICE_KEY, LOGBOOK.DOCUMENT)
                    .from(wanted.table())
                    .join(LOGBOOK)
                    .on(LOGBOOK.DEVICE_KEY.eq(wanted.value()))
                    .where(LOGBOOK.TENANT_ID.eq(tenant.value()))
                    .forEach(
                            row -> books.put(new DeviceKey(row.value1()), LogbookFormat.DOCUMENT.decode(row.value2())));
        }
        return books;
    }

    @Override
    public void save(TenantId tenant, Map<DeviceKey, Logbook> logbooks) {
        List<LogbookRecord> rows = new ArrayList<>();
        logbooks.forEach((device, book) -> {
            var row = new LogbookRecord();
            row.setTenantId(tenant.value());
            row.setDeviceKey(device.value());
            row.setDueAt(book.dueAt());
            row.setDocument(LogbookFormat.DOCUMENT.encode(book));
            rows.add(row);
        });
        Batch.of(sql, rows).upsert(LOGBOOK.DUE_AT, LOGBOOK.DOCUMENT);
    }

    @Override
    public Map<TenantId, List<DeviceKey>> due(Instant now, int limit) {
        return sql.read()
                .select(LOGBOOK.TENANT_ID, LOGBOOK.DEVICE_KEY)
                .from(LOGBOOK)
                .where(LOGBOOK.DUE_AT.le(now), ActiveTenants.include(LOGBOOK.TENANT_ID))
                .orderBy(LOGBOOK.DUE_AT)
                .limit(limit)
                .fetchGroups(row -> new TenantId(row.value1()), row -> new DeviceKey(row.value2()));
    }

    @Override
    public void addIntervalChanges(TenantId tenant, List<IntervalChange> changes) {
        Batch.of(sql, changes.stream().map(change -> row(tenant, change)).toList())
                .insert();
    }

    @Override
    public List<IntervalChange> intervalChanges(TenantId tenant, DeviceKey device) {
        return sql.read()
                .selectFrom(INTERVAL_CHANGE)
                .where(INTERVAL_CHANGE.TENANT_ID.eq(tenant.value()), INTERVAL_CHANGE.DEVICE_KEY.eq(device.value()))
                .orderBy(INTERVAL_CHANGE.SEQ)
                .fetch(row -> new IntervalChange(
                        device,
                        row.getSince(),
                        Duration.ofSeconds(row.getSecondsBefore()),
                        Duration.ofSeconds(row.getSecondsAfter())));
    }

    private static IntervalChangeRecord row(TenantId tenant, IntervalChange change) {
        var row = new IntervalChangeRecord();
        row.setTenantId(tenant.value());
        row.setDeviceKey(change.device().value());
        row.setSince(change.since());
        row.setSecondsBefore(change.before().toSeconds());
        row.setSecondsAfter(change.after().toSeconds());
        return row;
    }
}
