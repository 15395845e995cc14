package dev.setpoint.domain.connection;

import dev.setpoint.domain.access.TenantId;
import java.time.Instant;
import java.util.Map;
import java.util.Set;

/** Keeps, for each connection and gateway, until when the downlinks that it was given use up its pace. */
public interface PaceStore {
    /** Holds these rows until the transaction ends. One that is new is used up until the epoch. */
    Map<String, Instant> lock(TenantId tenant, Set<String> keys);

    void save(TenantId tenant, Map<String, Instant> usedUntil);
}
