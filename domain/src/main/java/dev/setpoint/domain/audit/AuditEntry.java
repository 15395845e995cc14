package dev.setpoint.domain.audit;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Text;
import java.time.Instant;

/**
 * One change.
 *
 * @param action what was done, such as {@code rollout.create}; at most 60 characters
 * @param subject the id or name of what it was done to; like the actor and the detail, at most {@link Text#MAX_NOTE}
 */
public record AuditEntry(TenantId tenant, Instant at, String actor, String action, String subject, String detail) {}
