package dev.setpoint.domain.audit;

import dev.setpoint.domain.access.TenantId;
import java.time.Instant;

/**
 * One change.
 *
 * @param action what was done, such as {@code rollout.create}; at most 60 characters
 * @param subject the id or name of what it was done to; like the actor and the detail, at most {@link Text#MAX_NOTE}
 * @param before how the subject was; empty if it is new, or if the entry is of a deed that leaves no state
 * @param after how it is since; empty if it is gone, or likewise
 */
public record AuditEntry(
        TenantId tenant,
        Instant at,
        String actor,
        String action,
        String subject,
        String detail,
        String before,
        String after) {
    /** The longest description of a state that is kept. It holds a device with all the tags that it can have. */
    public static final int MAX_STATE = 12_000;
}
