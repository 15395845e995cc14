package dev.setpoint.domain.account;

import dev.setpoint.domain.access.TenantId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Keeps API tokens. */
public interface TokenStore {
    void add(ApiToken token);

    /** Looks across tenants, since the token is what names its tenant. */
    Optional<ApiToken> findByDigest(String digest);

    /** Lists the oldest first. */
    List<ApiToken> list(TenantId tenant);

    void markUsed(TenantId tenant, UUID id, Instant at);

    /** Returns false if there was no such token. */
    boolean remove(TenantId tenant, UUID id);
}
