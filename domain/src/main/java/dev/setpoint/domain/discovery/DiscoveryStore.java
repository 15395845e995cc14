package dev.setpoint.domain.discovery;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.network.DeviceId;
import java.util.List;
import java.util.Set;

/** Keeps discovered devices, one for each tenant and device id. */
public interface DiscoveryStore {
    /**
     * Adds each device, or updates the one with its id: the first sighting stays, the last only moves forward, and a
     * known network id is not replaced by none. New ones are dropped while the tenant has {@code capacity} of them.
     */
    void record(TenantId tenant, List<DiscoveredDevice> devices, int capacity);

    /** Lists by id. */
    Page<DiscoveredDevice> list(TenantId tenant, Window window);

    List<DiscoveredDevice> find(TenantId tenant, Set<DeviceId> ids);

    void remove(TenantId tenant, Set<DeviceId> ids);
}
