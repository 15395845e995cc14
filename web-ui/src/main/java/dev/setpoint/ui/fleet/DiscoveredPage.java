package dev.setpoint.ui.fleet;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.empty;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.note;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.pageHeader;
import static dev.setpoint.ui.kit.Parts.text;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.discovery.DiscoveredDevice;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.ui.device.AdoptionFields;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.FormDialog;
import dev.setpoint.ui.kit.Grids;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Notices;
import dev.setpoint.ui.wording.Amounts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;

/** Devices that a connection has heard and nobody has registered, to adopt in bulk. */
public final class DiscoveredPage extends TenantPage {
    private final LiveRegion toolbar = new LiveRegion();
    private final Grid<DiscoveredDevice> grid = Grids.create();
    private final Selection selection = new Selection(this::allIds, this::refresh);
    private Map<UUID, String> connectionNames = Map.of();
    private long count;

    public DiscoveredPage(Visit visit) {
        super(visit);
        if (visit.may(Role.OPERATOR)) {
            selection.addColumnTo(grid, DiscoveredDevice::id);
        }
        column("DevEUI", "mono", row -> row.id().value());
        column("Id on the network server", "", row -> requireNonNullElse(row.networkId(), "–"));
        column("Connection", "", row -> connectionNames.getOrDefault(row.connection(), ""));
        column("First heard", "", row -> visit.times().at(row.firstSeen()));
        column("Last heard", "", row -> visit.times().relative(row.lastSeen()));
        grid.setItems(query -> read(Grids.window(query)).items().stream(), query -> Math.toIntExact(count))
                .setIdentifierProvider(DiscoveredDevice::id);
        addClassName("fills");
        add(
                pageHeader(
                        title(),
                        "Heard on a connection, but not registered. Readings are kept once a device is adopted."),
                box("card fills", toolbar, grid));
    }

    @Override
    protected String title() {
        return "Discovered devices";
    }

    @Override
    protected void refresh() {
        count = read(Window.first(1)).total();
        connectionNames = visit.connections().stream().collect(toMap(Connection::id, Connection::name));
        grid.getDataProvider().refreshAll();
        grid.setVisible(count > 0);
        toolbar.show(
                count > 0
                        ? toolbar()
                        : empty(
                                "Nothing to adopt",
                                "A sensor that is not registered appears here at its next uplink.",
                                link(visit.links().devices(), "Go to devices")));
    }

    private Component toolbar() {
        int picked = selection.picked().size();
        String action = picked > 0 ? "Adopt selected" : "Adopt all";
        return box(
                "toolbar",
                text(
                        "strong",
                        picked > 0
                                ? picked + " of " + Amounts.number(count) + " selected"
                                : Words.count(count, "device")),
                visit.may(Role.OPERATOR) ? Buttons.primary(action, this::adopt) : nothing());
    }

    /** "All" means those listed now: one that turns up while the dialog is open may be of another model. */
    private void adopt() {
        Set<DeviceId> ids = selection.picked().isEmpty() ? Set.copyOf(allIds()) : selection.picked();
        FormDialog dialog = new FormDialog("Adopt " + Words.count(ids.size(), "device"));
        dialog.add(note("Each is named as on its network server. Nothing is sent to it until you configure it."));
        AdoptionFields fields = new AdoptionFields(visit, dialog);
        dialog.open("Adopt", () -> {
            int adopted = visit.useCases().inventory().adopt(visit.actor(), visit.tenantId(), fields.read(ids));
            Notices.done("Adopted " + Words.count(adopted, "device") + ".");
            selection.setAll(false);
            if (count == 0) {
                visit.go(visit.links().devices());
            }
        });
    }

    private List<DeviceId> allIds() {
        List<DeviceId> ids = new ArrayList<>();
        for (int offset = 0; offset < count; offset += Window.MAX_LIMIT) {
            read(new Window(offset, Window.MAX_LIMIT)).items().forEach(device -> ids.add(device.id()));
        }
        return ids;
    }

    private Page<DiscoveredDevice> read(Window window) {
        return visit.useCases().inventory().discovered(visit.actor(), visit.tenantId(), window);
    }

    private void column(String heading, String look, Function<DiscoveredDevice, String> text) {
        grid.addColumn(Grids.text(look, text)).setHeader(heading).setWidth("150px");
    }
}
