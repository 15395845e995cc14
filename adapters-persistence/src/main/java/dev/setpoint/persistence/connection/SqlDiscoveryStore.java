package dev.setpoint.persistence.connection;

import static dev.setpoint.persistence.schema.Tables.DISCOVERED_DEVICE;
import static java.util.stream.Collectors.toSet;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.discovery.DiscoveredDevice;
import dev.setpoint.domain.discovery.DiscoveryStore;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.persistence.schema.tables.records.DiscoveredDeviceRecord;
import dev.setpoint.persistence.sql.Batch;
import dev.setpoint.persistence.sql.Sql;
import dev.setpoint.persistence.sql.Wanted;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jooq.Condition;

@Singleton
final class SqlDiscoveryStore implements DiscoveryStore {

    private final Sql sql;

    SqlDiscoveryStore(Sql sql) {
        this.sql = sql;
    }

    @Override
    public void record(TenantId tenant, List<DiscoveredDevice> devices, int capacity) {
        if (devices.isEmpty()) {
            return;
        }
        Map<DeviceId, DiscoveredDevice> kept = new TreeMap<>();
        find(tenant, devices.stream().map(DiscoveredDevice::id).collect(toSet()))
                .forEach(known -> kept.put(known.id(), known));
        Set<DeviceId> known = Set.copyOf(kept.keySet());
        int room = capacity - sql.read().fetchCount(DISCOVERED_DEVICE, ownedBy(tenant));
        for (DiscoveredDevice sighting : devices) {
            if (kept.containsKey(sighting.id()) || kept.size() - known.size() < room) {
                kept.merge(sighting.id(), sighting, SqlDiscoveryStore::seenAgain);
            }
        }
        Batch.of(sql, kept.values().stream().map(device -> row(tenant, device)).toList())
                .upsert(DISCOVERED_DEVICE.CONNECTION_ID, DISCOVERED_DEVICE.NETWORK_ID, DISCOVERED_DEVICE.LAST_SEEN);
    }

    private static DiscoveredDevice seenAgain(DiscoveredDevice before, DiscoveredDevice now) {
        return new DiscoveredDevice(
                before.id(),
                now.connection(),
                now.networkId() == null ? before.networkId() : now.networkId(),
                before.firstSeen(),
                Times.later(before.lastSeen(), now.lastSeen()));
    }

    @Override
    public Page<DiscoveredDevice> list(TenantId tenant, Window window) {
        return sql.page(
                        DISCOVERED_DEVICE,
                        ownedBy(tenant),
                        window,
                        DISCOVERED_DEVICE.TENANT_ID,
                        DISCOVERED_DEVICE.DEVICE_ID)
                .map(SqlDiscoveryStore::device);
    }

    @Override
    public List<DiscoveredDevice> find(TenantId tenant, Set<DeviceId> ids) {
        List<DiscoveredDevice> found = new ArrayList<>();
        for (List<String> part :
                Wanted.parts(ids.stream().map(DeviceId::value).sorted().toList())) {
            Wanted<String> wanted = Wanted.texts("ids", part);
            sql.read()
                    .select(DISCOVERED_DEVICE.fields())
                    .from(wanted.table())
                    .join(DISCOVERED_DEVICE)
                    .on(ownedBy(tenant), DISCOVERED_DEVICE.DEVICE_ID.eq(wanted.value()))
                    .orderBy(DISCOVERED_DEVICE.DEVICE_ID)
                    .fetchInto(DISCOVERED_DEVICE)
                    .forEach(row -> found.add(device(row)));
        }
        return found;
    }

    @Override
    public void remove(TenantId tenant, Set<DeviceId> ids) {
        Batch.of(sql, ids.stream().sorted().map(id -> key(tenant, id)).toList()).deleteMatching();
    }

    private static Condition ownedBy(TenantId tenant) {
        return DISCOVERED_DEVICE.TENANT_ID.eq(tenant.value());
    }

    private static DiscoveredDeviceRecord key(TenantId tenant, DeviceId id) {
        var row = new DiscoveredDeviceRecord();
        row.setTenantId(tenant.value());
        row.setDeviceId(id.value());
        return row;
    }

    private static DiscoveredDeviceRecord row(TenantId tenant, DiscoveredDevice device) {
        DiscoveredDeviceRecord row = key(tenant, device.id());
        row.setConnectionId(device.connection());
        row.setNetworkId(device.networkId());
        row.setFirstSeen(device.firstSeen());
        row.setLastSeen(device.lastSeen());
        return row;
    }

    private static DiscoveredDevice device(DiscoveredDeviceRecord row) {
        return new DiscoveredDevice(
                new DeviceId(row.getDeviceId()),
                row.getConnectionId(),
                row.getNetworkId(),
                row.getFirstSeen(),
                row.getLastSeen());
    }
}
