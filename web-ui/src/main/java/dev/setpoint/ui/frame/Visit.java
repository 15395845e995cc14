package dev.setpoint.ui.frame;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.Location;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.setup.Connections;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.ui.wording.Times;
import java.util.List;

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

    public List<Connection> connections() {
        return useCases().connections().list(actor(), tenantId()).stream()
                .map(Connections.Summary::connection)
                .toList();
    }

    public long countDevices(DeviceFilter filter) {
        return useCases().fleet().count(actor(), tenantId(), filter);
    }

    public Links links() {
        return new Links(tenantId());
    }

    /** Goes to one of the {@link #links()}. */
    public void go(String link) {
        Location location = new Location(link.substring(1));
        UI.getCurrent().navigate(location.getPath(), location.getQueryParameters());
    }

    /** Puts one of the {@link #links()} in the address bar, and stays on the page. */
    public void showAddress(String link) {
        UI.getCurrent().getPage().getHistory().replaceState(null, link.substring(1));
    }
}
