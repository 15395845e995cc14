package dev.setpoint.domain.tenant;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.access.TenantStatus;
import java.util.List;
import java.util.Optional;

/** Keeps tenants. */
public interface TenantStore {
    /** Returns false, and stores nothing, if the id is taken. */
    boolean add(Tenant tenant);

    /** Stores its status and its quotas. */
    void update(Tenant tenant);

    /** Finds it even while it is being deleted. */
    Optional<Tenant> find(TenantId id);

    default Tenant require(TenantId id) {
        return find(id).orElseThrow(id::notFound);
    }

    /** As {@link #find}, cheaply, but up to a second behind another node's change. Not for use in a transaction. */
    Optional<Tenant> recent(TenantId id);

    List<TenantId> withStatus(TenantStatus status);

    /** Lists every tenant, by id. */
    List<Tenant> all();

    Preferences preferences(TenantId id);

    void putPreferences(TenantId id, Preferences preferences);

    /** Holds the tenant until the transaction ends, for a change that is checked against all of its like. */
    void lock(TenantId id);
}
