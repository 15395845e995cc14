package dev.setpoint.domain.tenant;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.access.TenantStatus;
import java.time.ZoneId;

/** A customer, whose times are shown in its own zone. */
public record Tenant(TenantId id, String name, ZoneId timeZone, TenantStatus status, Quotas quotas) {
    public Tenant(TenantId id, String name, ZoneId timeZone) {
        this(id, name, timeZone, TenantStatus.ACTIVE, Quotas.NONE);
    }

    public Tenant in(TenantStatus other) {
        return new Tenant(id, name, timeZone, other, quotas);
    }

    public Tenant limitedBy(Quotas other) {
        return new Tenant(id, name, timeZone, status, other);
    }

    public String inWords() {
        return name + ", " + timeZone;
    }
}
