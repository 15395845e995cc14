package dev.setpoint.domain.fleet;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.tenant.TenantStore;

/** Keeps a tenant within the number of devices that it may have. */
public final class DeviceQuota {
    private final TenantStore tenants;
    private final FleetStore fleet;

    public DeviceQuota(TenantStore tenants, FleetStore fleet) {
        this.tenants = tenants;
        this.fleet = fleet;
    }

    /** Refuses unless so many more fit, beside those that the caller's transaction has added. It holds the tenant, so that two cannot take the last place. */
    public void requireRoom(TenantId tenant, int more) {
        tenants.find(tenant).map(found -> found.quotas().devices()).ifPresent(most -> {
            tenants.lock(tenant);
            long wanted = fleet.count(tenant, DeviceFilter.of(new Criterion.EvenIfRetired())) + more;
            if (wanted > most) {
                throw Problem.conflict("The tenant " + tenant + " has a quota of " + Words.count(most, "device")
                        + ", and this would make " + wanted
                        + " with the retired ones. Remove some, or ask a platform admin for more.");
            }
        });
    }
}
