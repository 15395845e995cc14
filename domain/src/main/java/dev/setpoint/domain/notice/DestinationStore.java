package dev.setpoint.domain.notice;

import dev.setpoint.domain.access.TenantId;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Keeps destinations, with their secrets encrypted. Writers hold the tenant's lock. */
public interface DestinationStore {
    /** Adds the destination, or replaces the one with its id. */
    void save(Destination destination, @Nullable Endpoint endpoint);

    void remove(TenantId tenant, UUID id);

    Optional<Destination> find(TenantId tenant, UUID id);

    /** Lists the oldest first. */
    List<Destination> list(TenantId tenant);

    /** Empty for mail, and if the installation's key has changed. */
    Optional<Endpoint> endpoint(TenantId tenant, UUID id);
}
