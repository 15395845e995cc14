package dev.setpoint.domain.access;

import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import java.util.function.Predicate;

/** Decides every request. A tenant that is not the actor's looks like one that does not exist. */
public final class AccessPolicy {
    private final Predicate<TenantId> tenantExists;

    public AccessPolicy(Predicate<TenantId> tenantExists) {
        this.tenantExists = tenantExists;
    }

    public void require(Actor actor, Role needed, TenantId tenant) {
        Role held =
                actor.roleIn(tenant).filter(role -> tenantExists.test(tenant)).orElseThrow(tenant::notFound);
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
}
