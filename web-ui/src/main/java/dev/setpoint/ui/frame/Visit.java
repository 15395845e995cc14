package dev.setpoint.ui.frame;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.Location;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.ui.wording.Times;

/** The signed-in user, looking at one tenant: all that a page needs to call a use case. */
public record Visit(Installation installation, Tenant tenant) {
    public UseCases useCases() {
        return installation.useCases();
    }

    public Actor actor() {
        return SignedIn.actor();
    }

    public TenantId tenantId() {
        return tenant.id();
    }

    public boolean may(Role needed) {
        return actor().may(needed, tenantId());
    }

    /** A change that can lose data or strand a device takes an admin. */
    public boolean mayMake(Change change) {
        return may(change.confirmation(useCases().drivers()).isPresent() ? Role.ADMIN : Role.OPERATOR);
    }

    public Times times() {
        return new Times(installation.clock(), tenant.timeZone());
    }

    /** Reads the unit in which the tenant sees temperatures. */
    public TemperatureUnit unit() {
        return useCases().tenants().preferences(actor(), tenantId()).unit();
    }

    public Links links() {
        return new Links(tenantId());
    }

    /** Goes to one of the {@link #links()}. */
    public void go(String link) {
        Location location = new Location(link.substring(1));
        UI.getCurrent().navigate(location.getPath(), location.getQueryParameters());
    }
}
