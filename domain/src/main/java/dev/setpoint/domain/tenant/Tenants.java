package dev.setpoint.domain.tenant;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.function.UnaryOperator;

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
                throw Problem.conflict("The id " + Text.quoted(id) + " is taken. Choose another.");
            }
            basics.audit()
                    .record(actor, tenant.id(), "tenant.create", tenant.id(), tenant.name() + ", " + tenant.timeZone());
        });
        return tenant;
    }

    public Tenant get(Actor actor, TenantId id) {
        basics.access().require(actor, Role.VIEWER, id);
        return store.find(id).orElseThrow(id::notFound);
    }

    /** Lists the actor's tenants, by id. */
    public List<Tenant> list(Actor actor) {
        return actor.platform()
                ? store.all()
                : actor.roles().keySet().stream()
                        .sorted()
                        .flatMap(id -> store.find(id).stream())
                        .toList();
    }

    public Preferences preferences(Actor actor, TenantId id) {
        basics.access().require(actor, Role.VIEWER, id);
        return store.preferences(id);
    }

    public Preferences changePreferences(Actor actor, TenantId id, UnaryOperator<Preferences> change) {
        basics.access().require(actor, Role.ADMIN, id);
        return basics.transactions().call(() -> {
            store.lock(id);
            Preferences changed = change.apply(store.preferences(id));
            store.putPreferences(id, changed);
            basics.audit().record(actor, id, "tenant.preferences", id, changed.inWords());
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
