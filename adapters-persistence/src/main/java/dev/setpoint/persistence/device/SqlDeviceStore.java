package dev.setpoint.persistence.device;

import static dev.setpoint.persistence.device.DeviceRows.ownedBy;
import static dev.setpoint.persistence.schema.Sequences.DEVICE_KEYS;
import static dev.setpoint.persistence.schema.Tables.CONNECTION;
import static dev.setpoint.persistence.schema.Tables.DEVICE;
import static dev.setpoint.persistence.schema.Tables.DEVICE_WORK;
import static dev.setpoint.persistence.schema.Tables.FRAME;
import static dev.setpoint.persistence.schema.Tables.LISTING;
import static dev.setpoint.persistence.schema.Tables.READING;
import static dev.setpoint.persistence.schema.Tables.READING_HOUR;
import static java.util.stream.Collectors.toMap;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceChange;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.device.Registration;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.notice.Lane;
import dev.setpoint.persistence.schema.tables.records.DeviceRecord;
import dev.setpoint.persistence.schema.tables.records.ListingRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Wanted;
import dev.setpoint.persistence.tenant.ActiveTenants;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Select;
import org.jooq.SelectForUpdateStep;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;

@Singleton
final class SqlDeviceStore implements DeviceStore {

    private final Sql sql;

    SqlDeviceStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public DeviceKey nextKey() {
        return new DeviceKey(sql.read().nextval(DEVICE_KEYS));
    }

    @Override
    public List<DeviceKey> nextKeys(int count) {
        return sql.read().fetchValues(DEVICE_KEYS.nextvals(count)).stream()
                .map(DeviceKey::new)
                .toList();
    }

    @Override
    public boolean add(AssessedDevice device) {
        TenantId tenant = device.device().tenant();
        DeviceRecord row = DeviceRows.allColumns(tenant, device);
        if (!sql.insertIfAbsent(row)) {
            return false;
        }
        if (!new Listing(sql, tenant).add(device)) {
            sql.write().executeDelete(row);
            return false;
        }
        new Projections(sql, tenant).add(List.of(device));
        return true;
    }

    @Override
    public void addAll(TenantId tenant, List<AssessedDevice> devices) {
        try {
            Batch.of(
                            sql,
                            devices.stream()
                                    .map(device -> DeviceRows.allColumns(tenant, device))
                                    .toList())
                    .insert();
            new Listing(sql, tenant).addAll(devices);
        } catch (DataAccessException e) {
            if (Sql.isDuplicate(e)) {
                throw Problem.conflict(
                        "Somebody registered one of these devices meanwhile, so none was added. Try again.");
            }
            throw e;
        }
        new Projections(sql, tenant).add(devices);
    }

    @Override
    public void update(TenantId tenant, List<DeviceChange> changes) {
        List<DeviceRecord> live = new ArrayList<>();
        List<DeviceRecord> whole = new ArrayList<>();
        for (DeviceChange change : changes) {
            if (!change.before()
                    .device()
                    .registration()
                    .equals(change.after().device().registration())) {
                whole.add(DeviceRows.allColumns(tenant, change.after()));
            } else if (!change.before().equals(change.after())) {
                live.add(DeviceRows.liveColumns(tenant, change.after()));
            }
        }
        Batch.of(sql, live).update();
        Batch.of(sql, whole).update();
        new Projections(sql, tenant).update(changes);
    }

    @Override
    public void remove(TenantId tenant, DeviceKey key) {
        DSLContext jooq = sql.write();
        // This waits for a batch which holds the device, so none of its history comes in afterwards.
        sql.locking(jooq.selectOne().from(DEVICE).where(ownedBy(tenant), DEVICE.DEVICE_KEY.eq(key.value())))
                .execute();
        new Listing(sql, tenant).remove(key);
        jooq.deleteFrom(DEVICE)
                .where(ownedBy(tenant), DEVICE.DEVICE_KEY.eq(key.value()))
                .execute();
        jooq.deleteFrom(READING)
                .where(READING.TENANT_ID.eq(tenant.value()), READING.DEVICE_KEY.eq(key.value()))
                .execute();
        jooq.deleteFrom(READING_HOUR)
                .where(READING_HOUR.TENANT_ID.eq(tenant.value()), READING_HOUR.DEVICE_KEY.eq(key.value()))
                .execute();
        jooq.deleteFrom(FRAME)
                .where(FRAME.TENANT_ID.eq(tenant.value()), FRAME.DEVICE_KEY.eq(key.value()))
                .execute();
    }

    @Override
    public Optional<Device> find(TenantId tenant, DeviceId id) {
        return sql.read()
                .select(DeviceRows.SOURCE)
                .from(DEVICE)
                .where(ownedBy(tenant), DEVICE.DEVICE_KEY.eq(ListingRows.keyOf(tenant, id)))
                .fetchOptional(row -> DeviceRows.device(tenant, row));
    }

    @Override
    public List<Device> findAll(TenantId tenant, Set<DeviceId> ids) {
        return read(tenant, keys(listed(tenant, ids)));
    }

    @Override
    public Map<String, DeviceId> holders(TenantId tenant, UUID connection, Set<String> networkIds) {
        return read(tenant, keys(listed(tenant, connection, networkIds))).stream()
                .collect(toMap(device -> device.registration().networkId(), Device::id, (one, other) -> one));
    }

    private List<Device> read(TenantId tenant, List<DeviceKey> keys) {
        List<Device> found = new ArrayList<>();
        for (List<Long> part : Wanted.parts(keys.stream().map(DeviceKey::value).toList())) {
            DeviceRows.select(sql.read(), tenant, part).forEach(row -> found.add(DeviceRows.device(tenant, row)));
        }
        return found;
    }

    @Override
    public List<Device> lock(TenantId tenant, Collection<DeviceKey> keys) {
        return hold(tenant, keys, sql::locking);
    }

    @Override
    public List<Device> claim(TenantId tenant, Collection<DeviceKey> keys) {
        return hold(tenant, keys, sql::claiming);
    }

    private List<Device> hold(
            TenantId tenant, Collection<DeviceKey> keys, Function<SelectForUpdateStep<Record>, Select<Record>> way) {
        List<Device> locked = new ArrayList<>();
        // H2 locks rows as it visits them and PostgreSQL once they are sorted, so both list and query are in order.
        for (List<Long> part : Wanted.parts(
                keys.stream().map(DeviceKey::value).distinct().sorted().toList())) {
            way.apply(DeviceRows.select(sql.write(), tenant, part).orderBy(DEVICE.DEVICE_KEY))
                    .forEach(row -> locked.add(DeviceRows.device(tenant, row)));
        }
        return locked;
    }

    @Override
    public List<Device> lockSenders(TenantId tenant, UUID connection, Set<DeviceId> ids, Set<String> networkIds) {
        List<ListingRecord> named = listed(tenant, ids);
        // Nearly always the devices have the network ids that their events name, which spares the second look-up.
        Set<String> others = new HashSet<>(networkIds);
        named.stream()
                .filter(row -> row.getConnectionId().equals(connection))
                .forEach(row -> others.remove(row.getNetworkId()));
        List<DeviceKey> keys = keys(Stream.concat(named.stream(), listed(tenant, connection, others).stream())
                .toList());
        // A device may have been moved or renamed between the look-up and the lock.
        return lock(tenant, keys).stream()
                .filter(device -> ids.contains(device.id()) || isKnownAs(device.registration(), connection, networkIds))
                .toList();
    }

    private static boolean isKnownAs(Registration device, UUID connection, Set<String> networkIds) {
        return device.connection().equals(connection)
                && device.networkId() != null
                && networkIds.contains(device.networkId());
    }

    private List<ListingRecord> listed(TenantId tenant, Set<DeviceId> ids) {
        return listedBy(LISTING.DEVICE_ID, ids.stream().map(DeviceId::value).toList(), ListingRows.ownedBy(tenant));
    }

    private List<ListingRecord> listed(TenantId tenant, UUID connection, Set<String> networkIds) {
        return listedBy(
                LISTING.NETWORK_ID,
                List.copyOf(networkIds),
                ListingRows.ownedBy(tenant).and(LISTING.CONNECTION_ID.eq(connection)));
    }

    /** The rows have only their key, connection and network id. */
    private List<ListingRecord> listedBy(Field<String> column, List<String> values, Condition within) {
        List<ListingRecord> rows = new ArrayList<>();
        for (List<String> part : Wanted.parts(values)) {
            Wanted<String> wanted = Wanted.texts("senders", part);
            rows.addAll(sql.read()
                    .select(LISTING.DEVICE_KEY, LISTING.CONNECTION_ID, LISTING.NETWORK_ID)
                    .from(wanted.table())
                    .join(LISTING)
                    .on(column.eq(wanted.value()))
                    .where(within)
                    .fetchInto(LISTING));
        }
        return rows;
    }

    private static List<DeviceKey> keys(List<ListingRecord> rows) {
        return rows.stream().map(row -> new DeviceKey(row.getDeviceKey())).toList();
    }

    @Override
    public List<DeviceKey> due(TenantId tenant, UUID connection, Instant now, int limit) {
        return sql.read()
                .select(DEVICE_WORK.DEVICE_KEY)
                .from(DEVICE_WORK)
                .where(
                        DEVICE_WORK.TENANT_ID.eq(tenant.value()),
                        DEVICE_WORK.CONNECTION_ID.eq(connection),
                        DEVICE_WORK.DUE_AT.le(now))
                // H2 reads an index in order only if the sort names its leading columns too.
                .orderBy(DEVICE_WORK.TENANT_ID, DEVICE_WORK.CONNECTION_ID, DEVICE_WORK.DUE_AT, DEVICE_WORK.DEVICE_KEY)
                .limit(limit)
                .fetch(row -> new DeviceKey(row.value1()));
    }

    @Override
    public Map<TenantId, List<DeviceKey>> vigilsDue(Instant now, int limit) {
        return sql.read()
                .select(DEVICE.TENANT_ID, DEVICE.DEVICE_KEY)
                .from(DEVICE)
                .where(DEVICE.VIGIL_DUE_AT.le(now), ActiveTenants.include(DEVICE.TENANT_ID))
                .orderBy(DEVICE.VIGIL_DUE_AT)
                .limit(limit)
                .fetchGroups(row -> new TenantId(row.value1()), row -> new DeviceKey(row.value2()));
    }

    @Override
    public List<Lane> lanesWithWork(Instant now) {
        // One step into the index for each connection, however many devices are due.
        Field<Instant> earliest = DSL.field(DSL.select(DEVICE_WORK.DUE_AT)
                .from(DEVICE_WORK)
                .where(
                        DEVICE_WORK.TENANT_ID.eq(CONNECTION.TENANT_ID),
                        DEVICE_WORK.CONNECTION_ID.eq(CONNECTION.ID),
                        DEVICE_WORK.DUE_AT.le(now))
                .orderBy(DEVICE_WORK.TENANT_ID, DEVICE_WORK.CONNECTION_ID, DEVICE_WORK.DUE_AT)
                .limit(DSL.inline(1)));
        return sql.read()
                .select(CONNECTION.TENANT_ID, CONNECTION.ID)
                .from(CONNECTION)
                .where(
                        ActiveTenants.include(CONNECTION.TENANT_ID),
                        earliest.isNotNull(),
                        CONNECTION.PAUSED_UNTIL.isNull().or(CONNECTION.PAUSED_UNTIL.le(now)))
                .orderBy(CONNECTION.SEQ)
                .fetch(row -> new Lane(new TenantId(row.value1()), row.value2()));
    }
}
