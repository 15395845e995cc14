package dev.setpoint.ui.chart;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.empty;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.pageHeader;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.NativeButton;
import dev.setpoint.domain.chart.Charts;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceOrder;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.ui.frame.Address;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Grids;
import dev.setpoint.ui.kit.LiveRegion;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Several devices in one chart. The address holds them, and the time if it is fixed. */
public final class ChartsPage extends TenantPage {
    private final Set<DeviceId> ids;
    private final LiveRegion chosen = new LiveRegion();
    private final LiveRegion emptiness = new LiveRegion();
    private final ComboBox<AssessedDevice> picker = new ComboBox<>();
    private final ReadingsCard readings;
    private List<Integer> external;

    public ChartsPage(Visit visit, Address address) {
        super(visit);
        ids = new LinkedHashSet<>(address.devices());
        Charts.requireFits(ids.size());
        external = externalChannels();
        readings = new ReadingsCard(visit, address.period().map(View::of).orElse(View.USUAL), this::changed);
        readings.addClassName("tall");
        picker.setAriaLabel("Add a device");
        picker.setItemLabelGenerator(row -> row.device().name());
        picker.setItems(query -> search(query.getFilter().orElse(""), Grids.window(query)))
                .setIdentifierProvider(row -> row.device().id());
        picker.addValueChangeListener(change ->
                picker.getOptionalValue().ifPresent(row -> include(row.device().id())));
        add(
                pageHeader(
                        title(),
                        "Up to " + Charts.MAX_DEVICES + " devices together. Times are in "
                                + visit.tenant().timeZone().getId() + "."),
                box("actions chart-devices", picker, chosen),
                emptiness,
                readings);
    }

    @Override
    protected String title() {
        return "Charts";
    }

    @Override
    protected void refresh() {
        List<AssessedDevice> devices = ids.stream()
                .map(id -> visit.useCases().fleet().get(visit.actor(), visit.tenantId(), id))
                .toList();
        boolean full = ids.size() >= Charts.MAX_DEVICES;
        picker.setEnabled(!full);
        picker.setPlaceholder(full ? "Remove one to add another" : "Add a device");
        chosen.show(devices.stream().map(assessed -> chip(assessed.device())).toList());
        emptiness.show(
                devices.isEmpty()
                        ? box(
                                "card",
                                empty(
                                        "No devices chosen",
                                        "Add them above, or select them in the device list and press Chart.",
                                        link(visit.links().devices(), "Go to devices")))
                        : nothing());
        readings.setVisible(!devices.isEmpty());
        if (!devices.isEmpty()) {
            readings.show(devices, external);
        }
    }

    private Component chip(Device device) {
        NativeButton remove = new NativeButton("×", click -> {
            ids.remove(device.id());
            external = externalChannels();
            changed();
        });
        remove.setAriaLabel("Remove " + device.name());
        return box(
                "device-chip",
                link(visit.links().device(device.id()), device.name()),
                LiveRegion.keyed(remove, device.id()));
    }

    private void include(DeviceId id) {
        picker.clear();
        ids.add(id);
        external = externalChannels();
        changed();
    }

    private void changed() {
        View view = readings.view();
        String link = view.fixedEnd() == null
                ? visit.links().charts(ids)
                : visit.links().charts(ids, view.at(visit.times().now()));
        visit.showAddress(link);
        refresh();
    }

    private Stream<AssessedDevice> search(String typed, Window window) {
        DeviceFilter filter =
                typed.isBlank() ? DeviceFilter.ALL : DeviceFilter.of(new Criterion.Matching(typed.strip()));
        return visit
                .useCases()
                .fleet()
                .search(visit.actor(), visit.tenantId(), filter, DeviceOrder.BY_NAME, window)
                .stream();
    }

    private List<Integer> externalChannels() {
        return ids.stream()
                .flatMap(id -> ExternalSensors.newest(visit, id).stream())
                .map(Reading::channel)
                .distinct()
                .sorted()
                .toList();
    }
}
