package dev.setpoint.domain.access;

import dev.setpoint.domain.common.Problem;

/** Whether a tenant is being served. */
public enum TenantStatus {
    ACTIVE,
    /** Its data is kept, but only platform admins reach it, no event is taken, and nothing is sent. */
    SUSPENDED,
    /** It is gone for everyone, and its rows are being removed. */
    DELETING;

    public boolean admits(Actor actor) {
        return this == ACTIVE || (this == SUSPENDED && actor.platform());
    }

    public static Problem suspension(TenantId tenant) {
        return Problem.of(
                Problem.Kind.FORBIDDEN, "The tenant " + tenant + " is suspended. Ask a platform admin to resume it.");
    }
}
