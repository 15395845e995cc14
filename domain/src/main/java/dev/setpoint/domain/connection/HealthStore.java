package dev.setpoint.domain.connection;

import dev.setpoint.domain.access.TenantId;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Keeps how connections are doing. */
public interface HealthStore {
    ConnectionHealth of(TenantId tenant, UUID id);

    /** Notes an event, which also ends any trouble with events and any wait for a confirmation. */
    void recordEvent(TenantId tenant, UUID id, Instant at);

    /** Notes why events are not arriving, or that nothing is known to stop them. */
    void recordEventTrouble(TenantId tenant, UUID id, Instant at, @Nullable String trouble);

    void recordConfirmationToken(TenantId tenant, UUID id, String token);

    /** Notes a failed call. Until the pause is over, the connection is not among the lanes with work. */
    void recordOutage(TenantId tenant, UUID id, ConnectionHealth.Incident outage, int failures, Instant pausedUntil);

    /** Ends the trouble with calls, and its pause. The count of failures starts again only if the recovery is full. */
    void recordRecovery(TenantId tenant, UUID id, boolean full);

    /** Counts downlinks that the server took. Counts are kept by the quarter of an hour, for two days. */
    void countDownlinks(TenantId tenant, UUID id, Instant at, int downlinks);

    long downlinksSince(TenantId tenant, UUID id, Instant since);
}
