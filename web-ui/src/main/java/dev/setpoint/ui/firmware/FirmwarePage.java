package dev.setpoint.ui.firmware;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.chips;
import static dev.setpoint.ui.kit.Parts.empty;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.pageHeader;
import static dev.setpoint.ui.kit.Parts.text;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.FirmwareGroup;
import dev.setpoint.domain.driver.Feature;
import dev.setpoint.domain.fleet.Firmwares;
import dev.setpoint.ui.frame.DeviceQuery;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Table;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;

/** The fleet by model and version, with what each version lacks. */
public final class FirmwarePage extends TenantPage {
    private final LiveRegion content = new LiveRegion();

    public FirmwarePage(Visit visit) {
        super(visit);
        add(
                pageHeader(
                        title(),
                        "Devices by model and version. A setting that a version lacks waits, and is sent after an upgrade."),
                content);
    }

    @Override
    protected String title() {
        return "Firmware";
    }

    @Override
    protected void refresh() {
        List<Firmwares.Breakdown> rows = visit.useCases().firmwares().breakdown(visit.actor(), visit.tenantId());
        if (rows.isEmpty()) {
            content.show(box(
                    "card",
                    empty(
                            "No devices yet",
                            "Their versions show here once they are registered.",
                            link(visit.links().devices(), "Go to devices"))));
            return;
        }
        Table<Firmwares.Breakdown> table = new Table<Firmwares.Breakdown>()
                .column(
                        "Version",
                        row -> text("strong", Objects.toString(row.group().version(), "Unknown")))
                .column(
                        "Devices",
                        row -> link(
                                visit.links().devices(query(row.group())),
                                Words.count(row.group().devices(), "device")))
                .column("Lacks", FirmwarePage::lacks)
                .column("", row -> remedies(row.group()));
        content.show(
                rows.stream()
                        .collect(groupingBy(row -> row.group().model(), LinkedHashMap::new, toList()))
                        .entrySet()
                        .stream()
                        .map(model -> box("firmware", card(model.getKey(), table.of(model.getValue()))))
                        .toList());
    }

    private static Component lacks(Firmwares.Breakdown row) {
        if (row.lacks().isEmpty()) {
            return muted("Nothing");
        }
        String lead = row.group().version() == null ? "Perhaps what needs " : "What needs ";
        return box(
                "stack",
                row.lacks().stream()
                        .sorted(Comparator.comparing(
                                feature -> feature.firmware().since()))
                        .collect(groupingBy(Feature::firmware, LinkedHashMap::new, mapping(Feature::name, toList())))
                        .entrySet()
                        .stream()
                        .map(needs ->
                                box("two-lines", muted(lead + needs.getKey().inWords()), chips(needs.getValue())))
                        .toList());
    }

    private Component remedies(FirmwareGroup group) {
        if (group.version() != null || !visit.may(Role.OPERATOR)) {
            return nothing();
        }
        DeviceFilter devices = query(group).toFilter(visit.times().now());
        return box(
                "actions",
                Buttons.about(
                        group.model(),
                        Buttons.plain(
                                "Declare firmware", () -> new DeclareDialog(visit).open(devices, this::refresh))));
    }

    private static DeviceQuery query(FirmwareGroup group) {
        return DeviceQuery.of(DeviceQuery.Facet.MODEL, group.model())
                .with(
                        DeviceQuery.Facet.FIRMWARE,
                        List.of(Objects.toString(group.version(), DeviceQuery.UNKNOWN_FIRMWARE)));
    }
}
