package dev.setpoint.ui.fleet;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.empty;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.pageHeader;
import static dev.setpoint.ui.kit.Parts.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.chart.Charts;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceOrder;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.ui.device.DeviceDialog;
import dev.setpoint.ui.frame.Address;
import dev.setpoint.ui.frame.DeviceQuery;
import dev.setpoint.ui.frame.Links;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Download;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.wording.Amounts;
import java.util.List;

/** The device list: filter, select, configure. */
public final class DevicesPage extends TenantPage {
    private final LiveRegion header = new LiveRegion();
    private final LiveRegion status = new LiveRegion();
    private final LiveRegion emptiness = new LiveRegion();
    private final Selection selection = new Selection(this::matchingIds, this::refresh);
    private final FilterBar filters;
    private final DeviceGrid grid;
    private final BulkBar bulk;
    private final Div views;
    private final Div toolbar;

    public DevicesPage(Visit visit, Address address) {
        super(visit);
        filters = new FilterBar(visit, DeviceQuery.parse(address.parameters()), this::filtered);
        grid = new DeviceGrid(visit, selection);
        bulk = new BulkBar(visit, this::selected);
        views = box(
                "actions",
                Buttons.plain(
                        "Chart",
                        () -> visit.go(visit.links().charts(selectedIds("A chart can show", Charts.MAX_DEVICES)))),
                Buttons.plain(
                        "Report",
                        () -> visit.go(visit.links()
                                .reports(selectedIds("A report on a selection can hold", Links.MAX_DEVICES)))));
        toolbar = box("toolbar", status, box("actions", views, bulk));
        addClassName("fills");
        add(header, filters, box("card fills", emptiness, toolbar, grid.component()));
    }

    @Override
    protected String title() {
        return "Devices";
    }

    @Override
    protected void refresh() {
        long matching = grid.show(filter());
        long discovered = visit.useCases()
                .inventory()
                .discovered(visit.actor(), visit.tenantId(), Window.first(1))
                .total();
        header.show(pageHeader(
                title(),
                "",
                discovered == 0
                        ? nothing()
                        : link(visit.links().discovered(), Words.count(discovered, "discovered device")),
                link(visit.links().jobs(), "Bulk jobs"),
                visit.may(Role.OPERATOR) ? link(visit.links().deviceImport(), "Import") : nothing(),
                Download.of(
                        visit.useCases().spreadsheets(),
                        "devices",
                        () -> visit.useCases().exports().devices(visit.actor(), visit.tenantId(), filter())),
                visit.may(Role.OPERATOR)
                        ? Buttons.plain("Add a device", () -> new DeviceDialog(visit).add())
                        : nothing()));
        boolean listed = matching > 0 || isFiltered();
        emptiness.show(listed ? nothing() : noDevices());
        status.show(status(matching));
        views.setEnabled(selection.size(matching) > 0);
        bulk.show(selection.size(matching) > 0);
        toolbar.setVisible(listed);
        grid.component().setVisible(listed);
    }

    /** Whatever was selected is dropped, so that a change never reaches devices that are out of sight. */
    private void filtered(DeviceQuery query) {
        visit.showAddress(visit.links().devices(query));
        selection.setAll(false);
        grid.scrollToStart();
    }

    private Component status(long matching) {
        long selected = selection.size(matching);
        String all = Amounts.number(matching);
        String summary = selected > 0
                ? Amounts.number(selected) + " of " + all + " selected"
                : isFiltered() ? Amounts.matching(matching) : Words.count(matching, "device");

        return box(
                "actions",
                text("strong", summary),
                filters.query().first(DeviceQuery.Facet.DRIFT).isPresent()
                        ? text("chip", "with one cause of drift")
                        : nothing(),
                selected < matching
                        ? Buttons.quiet(
                                "Select all " + all + (isFiltered() ? " that match" : ""), () -> selection.setAll(true))
                        : nothing(),
                selected > 0 ? Buttons.quiet("Clear selection", () -> selection.setAll(false)) : nothing(),
                isFiltered() ? Buttons.quiet("Clear filters", filters::clear) : nothing());
    }

    private Component noDevices() {
        return empty(
                "No devices yet",
                "Once a network server is connected, each sensor is discovered at its next uplink, ready to adopt.",
                link(visit.links().connections(), "Go to connections"),
                visit.may(Role.OPERATOR) ? link(visit.links().deviceImport(), "Import a file") : nothing());
    }

    private boolean isFiltered() {
        return !filters.query().equals(DeviceQuery.ALL);
    }

    private DeviceFilter filter() {
        return filters.query().toFilter(visit.times().now());
    }

    private DeviceFilter selected() {
        return selection.isAll() ? filter() : DeviceFilter.of(new Criterion.IdIn(selection.picked()));
    }

    private List<DeviceId> selectedIds(String holder, int most) {
        List<AssessedDevice> devices = visit.useCases()
                .fleet()
                .search(visit.actor(), visit.tenantId(), selected(), DeviceOrder.BY_NAME, Window.first(most + 1));
        if (devices.size() > most) {
            throw Problem.conflict(holder + " at most " + Words.count(most, "device") + ". Select fewer.");
        }
        return devices.stream().map(row -> row.device().id()).toList();
    }

    private List<DeviceId> matchingIds() {
        int most = Criterion.IdIn.MAX_IDS;
        List<AssessedDevice> matching =
                visit.useCases().fleet().walk(visit.actor(), visit.tenantId(), filter(), null, most + 1);
        if (matching.size() > most) {
            throw Problem.conflict("To leave single devices out, first filter the list to "
                    + Words.count(most, "device") + " or fewer.");
        }
        return matching.stream().map(row -> row.device().id()).toList();
    }
}
