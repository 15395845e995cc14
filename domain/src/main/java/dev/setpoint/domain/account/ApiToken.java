package dev.setpoint.domain.account;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A program's access to one tenant. Only the digest of its secret is kept.
 *
 * @param expiresAt null if it lasts until it is revoked
 * @param lastUsedAt right to a minute; null if it was never used
 */
public record ApiToken(
        TenantId tenant,
        UUID id,
        String name,
        Role role,
        String digest,
        Instant createdAt,
        @Nullable Instant expiresAt,
        @Nullable Instant lastUsedAt) {
    public Actor actor() {
        return new Actor("token:" + name, false, Map.of(tenant, role));
    }

    public boolean hasExpired(Instant now) {
        return expiresAt != null && !expiresAt.isAfter(now);
    }

    public String inWords() {
        return name + ", " + Codes.of(role) + (expiresAt == null ? "" : ", until " + expiresAt);
    }
}
