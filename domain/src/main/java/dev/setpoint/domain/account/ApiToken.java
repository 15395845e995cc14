package dev.setpoint.domain.account;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;

/** A program's access to one tenant. Only the digest of its secret is kept. */
public record ApiToken(TenantId tenant, UUID id, String name, Role role, String digest, Instant createdAt) {
    public Actor actor() {
        return new Actor("token:" + name, false, Map.of(tenant, role));
    }
}
