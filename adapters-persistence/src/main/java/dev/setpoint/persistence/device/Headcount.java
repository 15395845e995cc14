package dev.setpoint.persistence.device;

import static dev.setpoint.persistence.schema.Tables.HEADCOUNT;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.persistence.schema.tables.records.HeadcountRecord;
import dev.setpoint.persistence.schema.tables.records.ListingRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Keeps count of a tenant's listing, by the columns that many devices share. */
record Headcount(Sql sql, TenantId tenant) {

    private record Kind(
            String model,
            UUID connection,
            int stateRank,
            @Nullable Integer firmwareRank,
            boolean lowBattery) {
        static Kind of(ListingRecord row) {
            return new Kind(
                    row.getModel(),
                    row.getConnectionId(),
                    row.getStateRank(),
                    row.getFirmwareRank(),
                    row.getLowBattery());
        }
    }

    void replace(List<ListingRecord> gone, List<ListingRecord> come) {
        Map<Kind, Long> changes = new HashMap<>();
        gone.forEach(row -> changes.merge(Kind.of(row), -1L, Long::sum));
        come.forEach(row -> changes.merge(Kind.of(row), 1L, Long::sum));
        changes.values().removeIf(change -> change == 0);
        changes.forEach(this::add);
    }

    /** Folds the kind's rows into one, apart from those that another transaction holds. So no writer waits for another. */
    private void add(Kind kind, long change) {
        List<HeadcountRecord> free = sql.write()
                .selectFrom(HEADCOUNT)
                .where(
                        HEADCOUNT.TENANT_ID.eq(tenant.value()),
                        HEADCOUNT.MODEL.eq(kind.model()),
                        HEADCOUNT.CONNECTION_ID.eq(kind.connection()),
                        HEADCOUNT.STATE_RANK.eq(kind.stateRank()),
                        HEADCOUNT.FIRMWARE_RANK.isNotDistinctFrom(kind.firmwareRank()),
                        HEADCOUNT.LOW_BATTERY.eq(kind.lowBattery()))
                .forUpdate()
                .skipLocked()
                .fetch();
        Batch.of(sql, free).delete();
        long devices =
                change + free.stream().mapToLong(HeadcountRecord::getDevices).sum();
        if (devices != 0) {
            var row = new HeadcountRecord();
            row.setTenantId(tenant.value());
            row.setModel(kind.model());
            row.setConnectionId(kind.connection());
            row.setStateRank(kind.stateRank());
            row.setFirmwareRank(kind.firmwareRank());
            row.setLowBattery(kind.lowBattery());
            row.setDevices(devices);
            sql.write().executeInsert(row);
        }
    }
}
