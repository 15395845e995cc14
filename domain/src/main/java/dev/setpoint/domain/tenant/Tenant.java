package dev.setpoint.domain.tenant;

import dev.setpoint.domain.access.TenantId;
import java.time.ZoneId;

/** A customer, whose times are shown in its own zone. */
public record Tenant(TenantId id, String name, ZoneId timeZone) {}
