package dev.setpoint.domain.access;

import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import java.util.Optional;
import java.util.function.Function;

/** Decides every request. A tenant that is not the actor's looks like one that does not exist. */
public final class AccessPolicy {
    private final Function<TenantId, Optional<TenantStatus>> statusOf;

    public AccessPolicy(Function<TenantId, Optional<TenantStatus>> statusOf) {
        this.statusOf = statusOf;
    }

    public void require(Actor actor, Role needed, TenantId tenant) {
        Role held = actor.roleIn(tenant).orElseThrow(tenant::notFound);
        TenantStatus status = statusOf.apply(tenant)
                .filter(found -> found != TenantStatus.DELETING)
                .orElseThrow(tenant::notFound);
        if (!status.admits(actor)) {
            throw TenantStatus.suspension(tenant);
        }
        if (!held.includes(needed)) {
            throw Problem.of(
                    Problem.Kind.FORBIDDEN,
                    "This needs the " + Codes.of(needed) + " role, and yours is " + Codes.of(held)
                            + ". Ask an admin of the tenant.");
        }
    }

    public void requirePlatform(Actor actor) {
        if (!actor.platform()) {
            throw Problem.of(Problem.Kind.FORBIDDEN, "Only a platform admin may do this.");
        }
    }

    /** For what only a platform admin may do to one tenant. */
    public void requirePlatform(Actor actor, TenantId tenant) {
        require(actor, Role.VIEWER, tenant);
        requirePlatform(actor);
    }
}
