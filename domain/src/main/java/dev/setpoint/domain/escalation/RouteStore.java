package dev.setpoint.domain.escalation;

import dev.setpoint.domain.access.TenantId;
import java.util.List;
import java.util.UUID;

/** Keeps alarm routes. Writers hold the tenant's lock. */
public interface RouteStore {
    /** Adds the route, or replaces the one with its id. */
    void save(TenantId tenant, AlarmRoute route);

    void remove(TenantId tenant, UUID id);

    /** Lists the oldest first. */
    List<AlarmRoute> list(TenantId tenant);
}
