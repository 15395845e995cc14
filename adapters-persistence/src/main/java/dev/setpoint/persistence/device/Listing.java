package dev.setpoint.persistence.device;

import static dev.setpoint.persistence.schema.Tables.LISTING;
import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.persistence.schema.tables.records.ListingRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Wanted;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Changes a tenant's listing, and its headcount along with it. The devices must be new or locked. */
record Listing(Sql sql, TenantId tenant) {

    /** Returns false if another device has its id. */
    boolean add(AssessedDevice device) {
        ListingRecord row = ListingRows.of(device);
        boolean added = sql.insertIfAbsent(row);
        if (added) {
            headcount().replace(List.of(), List.of(row));
        }
        return added;
    }

    void addAll(List<AssessedDevice> devices) {
        List<ListingRecord> rows = devices.stream().map(ListingRows::of).toList();
        Batch.of(sql, rows).insert();
        headcount().replace(List.of(), rows);
    }

    /** Goes by the stored rows, which another release may have assessed otherwise. */
    void update(List<AssessedDevice> devices) {
        Map<Long, ListingRecord> stored = stored(
                devices.stream().map(device -> device.device().key().value()).toList());
        List<ListingRecord> changed = devices.stream()
                .map(ListingRows::of)
                .filter(row -> stored.containsKey(row.getDeviceKey()) && !row.equals(stored.get(row.getDeviceKey())))
                .toList();
        Batch.of(sql, changed).update();
        headcount()
                .replace(
                        changed.stream()
                                .map(row -> requireNonNull(stored.get(row.getDeviceKey())))
                                .toList(),
                        changed);
    }

    void remove(DeviceKey key) {
        List<ListingRecord> rows = List.copyOf(stored(List.of(key.value())).values());
        Batch.of(sql, rows).delete();
        headcount().replace(rows, List.of());
    }

    private Map<Long, ListingRecord> stored(List<Long> keys) {
        Map<Long, ListingRecord> rows = new HashMap<>();
        for (List<Long> part : Wanted.parts(keys)) {
            Wanted<Long> wanted = Wanted.numbers("listed", part);
            sql.read()
                    .select(LISTING.fields())
                    .from(wanted.table())
                    .join(LISTING)
                    .on(LISTING.DEVICE_KEY.eq(wanted.value()))
                    .where(ListingRows.ownedBy(tenant))
                    .fetchInto(LISTING)
                    .forEach(row -> rows.put(row.getDeviceKey(), row));
        }
        return rows;
    }

    private Headcount headcount() {
        return new Headcount(sql, tenant);
    }
}
