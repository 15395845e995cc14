package dev.setpoint.domain.rollout;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.tenant.TenantStore;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;

/** Checks requests, and turns them into rollouts that are not stored yet. */
public final class Drafts {
    private final Basics basics;
    private final TenantStore tenants;
    private final FleetStore fleet;
    private final Drivers drivers;

    public Drafts(Basics basics, TenantStore tenants, FleetStore fleet, Drivers drivers) {
        this.basics = basics;
        this.tenants = tenants;
        this.fleet = fleet;
        this.drivers = drivers;
    }

    /** Returns the change with its defaults filled in, if it is valid for one of these models and the actor may make it. */
    public Change checked(Actor actor, TenantId tenant, List<String> models, Change given) {
        Change change = given;
        if (given instanceof Change.Act act) {
            change = new Change.Act(drivers.validate(models, act.action()));
        } else if (given instanceof Change.Configure configure) {
            change = new Change.Configure(drivers.validate(models, configure.settings()));
        }
        basics.access().require(actor, roleFor(change), tenant);
        return change;
    }

    public Role roleFor(Change change) {
        return change.confirmation(drivers).isPresent() ? Role.ADMIN : Role.OPERATOR;
    }

    public void requireConfirmation(Change change, String typed) {
        change.confirmation(drivers)
                .filter(phrase -> !phrase.equalsIgnoreCase(typed.strip()))
                .ifPresent(phrase -> {
                    throw Problem.invalid(
                            "confirm",
                            "This can lose data or strand a device. To go ahead, confirm with the words \"" + phrase
                                    + "\".");
                });
    }

    public String nameOf(String given, Change change) {
        return given.isBlank() ? Text.shortened(change.inWords(drivers), Text.MAX_NAME) : Text.name("name", given);
    }

    public boolean needsApproval(TenantId tenant) {
        return tenants.preferences(tenant).approval();
    }

    public ZoneId zoneOf(TenantId tenant) {
        return tenants.require(tenant).timeZone();
    }

    Rollout of(Actor actor, TenantId tenant, RolloutRequest request) {
        basics.access().require(actor, Role.OPERATOR, tenant);
        List<String> models = fleet.models(tenant, request.devices());
        Change change = checked(actor, tenant, models, request.change());
        if (fleet.count(tenant, request.devices()) > 1) {
            drivers.refuseIndividual(change.settings(), "Set it on each device, and the limits on all of them.");
        }
        boolean anyModel = change instanceof Change.Apply apply
                && apply.intent().selector().model() == null;
        if (request.plan().minFirmware() != null && (models.size() > 1 || anyModel)) {
            throw Problem.invalid(
                    "minFirmware", "A version means something else on each model. Select devices by one model.");
        }
        return unchecked(actor.name(), tenant, request.name(), change, request.plan());
    }

    /** For a change that was checked when it was scheduled, or that needs no check. */
    Rollout unchecked(String by, TenantId tenant, String name, Change change, PlanForm form) {
        Instant now = basics.clock().instant();
        Plan plan = form.checked(zoneOf(tenant), now);
        return new Rollout(
                tenant,
                UUID.randomUUID(),
                nameOf(name, change),
                change,
                plan,
                1,
                by,
                now,
                Course.before(RolloutState.SCHEDULED, plan.startAt(), plan.startAt()));
    }
}
