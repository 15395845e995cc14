package dev.setpoint.domain.connection;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Secret;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Keeps connections. API keys are encrypted at rest. */
public interface ConnectionStore {
    /** Stores a connection. Its API key has at most 1,000 characters. */
    void add(Connection connection, Secret apiKey);

    /** Replaces everything but the API key and the health. */
    void update(Connection connection);

    void replaceApiKey(TenantId tenant, UUID id, Secret apiKey);

    /** Removes a connection that has no devices, along with the devices that were discovered on it. */
    void remove(TenantId tenant, UUID id);

    Optional<Connection> find(TenantId tenant, UUID id);

    /** Lists the oldest first. */
    List<Connection> list(TenantId tenant);

    /** Returns the API key; empty if the installation's encryption key is not the one that it was stored with. */
    Optional<Secret> apiKey(TenantId tenant, UUID id);

    ConnectionHealth health(TenantId tenant, UUID id);

    void recordEvent(TenantId tenant, UUID id, Instant at);

    void recordTrouble(TenantId tenant, UUID id, @Nullable String trouble);
}
