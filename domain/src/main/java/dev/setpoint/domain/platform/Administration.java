package dev.setpoint.domain.platform;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.access.TenantStatus;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.tenant.Quotas;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.domain.tenant.TenantStore;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Suspends, limits and deletes tenants. */
public final class Administration {
    private final Basics basics;
    private final TenantStore tenants;

    public Administration(Basics basics, TenantStore tenants) {
        this.basics = basics;
        this.tenants = tenants;
    }

    public Tenant suspend(Actor actor, TenantId id) {
        return move(actor, id, "tenant.suspend", TenantStatus.SUSPENDED);
    }

    public Tenant resume(Actor actor, TenantId id) {
        return move(actor, id, "tenant.resume", TenantStatus.ACTIVE);
    }

    /** Devices beyond a lowered quota stay, while history beyond a shortened retention goes within the hour. */
    public Tenant limit(Actor actor, TenantId id, UnaryOperator<Quotas> change) {
        return change(
                actor,
                id,
                "tenant.quotas",
                tenant -> tenant.limitedBy(change.apply(tenant.quotas())),
                tenant -> tenant.quotas().inWords());
    }

    /** Deletes a tenant with all that it has. It is gone at once, and its id is free once its rows are. */
    public void delete(Actor actor, TenantId id, String confirmation) {
        change(
                actor,
                id,
                "tenant.delete",
                tenant -> {
                    if (!confirmation.strip().equals(id.value())) {
                        throw Problem.invalid(
                                "confirm",
                                "This deletes every device and reading for good. To go ahead, give the tenant's id: "
                                        + id);
                    }
                    return tenant.in(TenantStatus.DELETING);
                },
                tenant -> tenant.status() == TenantStatus.DELETING ? "" : tenant.inWords());
    }

    private Tenant move(Actor actor, TenantId id, String action, TenantStatus status) {
        return change(actor, id, action, tenant -> tenant.in(status), tenant -> Codes.of(tenant.status()));
    }

    private Tenant change(
            Actor actor, TenantId id, String action, UnaryOperator<Tenant> change, Function<Tenant, String> inWords) {
        basics.access().requirePlatform(actor, id);
        return basics.transactions().call(() -> {
            tenants.lock(id);
            Tenant before = tenants.find(id)
                    .filter(tenant -> tenant.status() != TenantStatus.DELETING)
                    .orElseThrow(id::notFound);
            Tenant after = change.apply(before);
            if (!after.equals(before)) {
                tenants.update(after);
                basics.audit().recordForPlatform(actor, id, action, inWords.apply(before), inWords.apply(after));
            }
            return after;
        });
    }
}
