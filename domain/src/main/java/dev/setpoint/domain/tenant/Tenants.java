package dev.setpoint.domain.tenant;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.access.TenantStatus;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Creates tenants, and shows each actor their own. */
public final class Tenants {
    private final Basics basics;
    private final TenantStore store;

    public Tenants(Basics basics, TenantStore store) {
        this.basics = basics;
        this.store = store;
    }

    /** Creates a tenant. The zone is a name such as "Europe/Berlin". */
    public Tenant create(Actor actor, String id, String name, String timeZone) {
        basics.access().requirePlatform(actor);
        Tenant tenant = new Tenant(new TenantId(id), Text.name("name", name), zone(timeZone));
        basics.transactions().run(() -> {
            if (!store.add(tenant)) {
                boolean leaving = store.withStatus(TenantStatus.DELETING).contains(tenant.id());
                throw Problem.conflict("The id " + Text.quoted(id)
                        + (leaving
                                ? " is that of a tenant which is still being deleted. Try again in a while."
                                : " is taken. Choose another."));
            }
            basics.audit().recordForPlatform(actor, tenant.id(), "tenant.create", "", tenant.inWords());
        });
        return tenant;
    }

    public Tenant get(Actor actor, TenantId id) {
        basics.access().require(actor, Role.VIEWER, id);
        return store.require(id);
    }

    /** Lists the actor's tenants by id, with those that are suspended. */
    public List<Tenant> list(Actor actor) {
        Stream<Tenant> own = actor.platform()
                ? store.all().stream()
                : actor.roles().keySet().stream().sorted().flatMap(id -> store.find(id).stream());
        return own.filter(tenant -> tenant.status() != TenantStatus.DELETING).toList();
    }

    /** Lists those of them that the actor can enter. */
    public List<Tenant> open(Actor actor) {
        return list(actor).stream()
                .filter(tenant -> tenant.status().admits(actor))
                .toList();
    }

    public boolean admits(Actor actor, TenantId id) {
        return actor.roleIn(id).isPresent()
                && store.find(id)
                        .filter(tenant -> tenant.status().admits(actor))
                        .isPresent();
    }

    public Preferences preferences(Actor actor, TenantId id) {
        basics.access().require(actor, Role.VIEWER, id);
        return store.preferences(id);
    }

    public Preferences changePreferences(Actor actor, TenantId id, UnaryOperator<Preferences> change) {
        basics.access().require(actor, Role.ADMIN, id);
        return basics.transactions().call(() -> {
            store.lock(id);
            Preferences before = store.preferences(id);
            Preferences changed = change.apply(before);
            store.putPreferences(id, changed);
            basics.audit().recordChange(actor, id, "tenant.preferences", id, before.inWords(), changed.inWords());
            return changed;
        });
    }

    private static ZoneId zone(String name) {
        try {
            return ZoneId.of(name.strip());
        } catch (DateTimeException e) {
            throw Problem.invalid(
                    "timeZone", Text.quoted(name) + " is not a time zone. Give a name such as Europe/Berlin, or UTC.");
        }
    }
}
