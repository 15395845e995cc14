package dev.setpoint.domain.gap;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.device.DeviceKey;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Keeps logbooks, and the history of intervals. Writers hold the device's lock. */
public interface GapStore {
    /** Leaves out the devices that have none. */
    Map<DeviceKey, Logbook> logbooks(TenantId tenant, Collection<DeviceKey> devices);

    default Logbook logbook(TenantId tenant, DeviceKey device) {
        return logbooks(tenant, List.of(device)).getOrDefault(device, Logbook.BLANK);
    }

    void save(TenantId tenant, Map<DeviceKey, Logbook> logbooks);

    /** Lists, across tenants, the devices whose logbook is due, the longest due first. */
    Map<TenantId, List<DeviceKey>> due(Instant now, int limit);

    void addIntervalChanges(TenantId tenant, List<IntervalChange> changes);

    /** Lists them in the order in which they were added. */
    List<IntervalChange> intervalChanges(TenantId tenant, DeviceKey device);
}
