package dev.setpoint.domain.connection;

import dev.setpoint.domain.access.TenantId;
import java.time.Instant;
import java.util.UUID;

/** Settles which node listens to a connection's broker. */
public interface BrokerLeaseStore {
    /** Takes or renews the lease, unless another holds it beyond now. Returns whether this holder has it. */
    boolean take(TenantId tenant, UUID connection, UUID holder, Instant now, Instant until);

    /** Gives the lease up, if this holder has it. */
    void release(TenantId tenant, UUID connection, UUID holder);
}
