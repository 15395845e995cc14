package dev.setpoint.ui.connection;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.empty;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.pageHeader;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.setup.Connections;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.LiveRegion;
import java.util.List;

/** The tenant's network servers, and how each is doing. */
public final class ConnectionsPage extends TenantPage {

    private final LiveRegion content = new LiveRegion();

    public ConnectionsPage(Visit visit) {
        super(visit);
        add(content);
    }

    @Override
    protected String title() {
        return "Connections";
    }

    @Override
    protected void refresh() {
        List<Connections.Summary> all = visit.useCases().connections().list(visit.actor(), visit.tenantId());
        boolean admin = visit.may(Role.ADMIN);
        Component none = box(
                "card",
                empty(
                        "No connections yet",
                        (admin ? "Add" : "Ask an admin to add") + " the network server that your sensors are on."
                                + " Its other integrations keep working."));
        content.show(
                pageHeader(
                        title(),
                        "How devices are heard, and how commands reach them.",
                        admin
                                ? Buttons.plain("Connect cellular devices", () -> new CellularDialog(visit).open(null))
                                : nothing(),
                        admin
                                ? Buttons.primary("Add a connection", () -> new ConnectionDialog(visit).create())
                                : nothing()),
                all.isEmpty()
                        ? none
                        : box(
                                "stack",
                                all.stream()
                                        .map(summary ->
                                                summary.connection().kind().isDialIn()
                                                        ? new CellularCard(visit, summary).render()
                                                        : new ConnectionCard(visit, summary).render())
                                        .toList()));
    }
}
