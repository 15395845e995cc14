package dev.setpoint.domain.account;

import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import java.time.Instant;

/** The offer of a role to whoever holds its link. Only the digest of the link's secret is kept. */
public record Invitation(
        TenantId tenant, String username, Role role, String digest, String invitedBy, Instant expiresAt) {}
