package dev.setpoint.domain.connection;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Secret;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Keeps connections. Their secrets are encrypted at rest. */
public interface ConnectionStore {
    void add(Connection connection);

    /** Replaces everything but the secrets and the health. */
    void update(Connection connection);

    /** Removes a connection that has no devices, along with its secrets and the devices that were discovered on it. */
    void remove(TenantId tenant, UUID id);

    Optional<Connection> find(TenantId tenant, UUID id);

    /** As {@link #find}, cheaply, but up to a second behind another node's change. Not for use in a transaction. */
    Optional<Connection> recent(TenantId tenant, UUID id);

    /** Finds it, and holds it until the transaction ends. */
    Optional<Connection> lock(TenantId tenant, UUID id);

    /** Lists the oldest first. */
    List<Connection> list(TenantId tenant);

    /** Lists, across active tenants, those whose events come from a broker. */
    List<Connection> withBrokers();

    /** Lists, across active tenants, those of network servers that are older than a time, and whose webhook has brought no event and had no check since then. */
    List<Connection> goneQuiet(Instant since, int limit);

    /** Stores a secret of at most 1,000 characters; null removes it. */
    void putSecret(TenantId tenant, UUID id, SecretName name, @Nullable Secret secret);

    /** Returns a secret; empty if there is none, or if the installation's encryption key is not the one that it was stored with. */
    Optional<Secret> secret(TenantId tenant, UUID id, SecretName name);

    /** Has the webhook accept a second secret until a time, in place of any other. A time that has passed ends that. */
    void putSpareSecret(TenantId tenant, UUID id, String digest, Instant until);

    /** Returns the digest of the webhook's second secret, while it is accepted. */
    Optional<String> spareSecret(TenantId tenant, UUID id, Instant now);
}
