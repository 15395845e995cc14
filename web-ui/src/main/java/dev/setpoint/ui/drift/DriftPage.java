package dev.setpoint.ui.drift;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.empty;
import static dev.setpoint.ui.kit.Parts.fact;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.pageHeader;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.toned;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceOrder;
import dev.setpoint.domain.device.DriftGroup;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.ui.frame.DeviceQuery;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.Download;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Amounts;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Drift by cause, so that one click answers it for every device that it struck. */
public final class DriftPage extends TenantPage {
    private static final int NAMED_DEVICES = 4;

    /** Naming a group's devices takes a query, which only the largest groups get. */
    private static final int GROUPS_WITH_NAMES = 20;

    private final LiveRegion content = new LiveRegion();

    public DriftPage(Visit visit) {
        super(visit);
        add(
                pageHeader(
                        title(),
                        "Devices that were given a value, and have since shown another.",
                        Download.of(
                                visit.useCases().spreadsheets(),
                                "drift",
                                () -> visit.useCases()
                                        .exports()
                                        .drift(visit.actor(), visit.tenantId(), DeviceFilter.ALL))),
                content);
    }

    @Override
    protected String title() {
        return "Drift";
    }

    @Override
    protected void refresh() {
        List<DriftGroup> groups = visit.useCases().drift().groups(visit.actor(), visit.tenantId());
        if (groups.isEmpty()) {
            content.show(box(
                    "card",
                    empty(
                            "No drift",
                            "No device contradicts what you set. One that is reset, or changed by someone else, will show up here.",
                            link(visit.links().devices(), "Go to devices"))));
            return;
        }
        Set<DriftGroup> named = groups.stream().limit(GROUPS_WITH_NAMES).collect(toSet());
        Map<Cause, List<DriftGroup>> byCause =
                groups.stream().collect(groupingBy(DriftGroup::cause, TreeMap::new, toList()));
        content.show(byCause.entrySet().stream()
                .map(cause -> card(
                        cause.getKey().label(),
                        box(
                                "rows",
                                cause.getValue().stream()
                                        .map(group -> row(group, named.contains(group)))
                                        .toList())))
                .toList());
    }

    private Component row(DriftGroup group, boolean withNames) {
        Drivers drivers = visit.useCases().drivers();
        String list = visit.links().devices(DeviceQuery.of(DeviceQuery.Facet.DRIFT, group.id()));
        return box(
                "drift-row",
                box(
                        "two-lines",
                        text("strong", drivers.label(group.key())),
                        link(list, Words.count(group.devices(), "device"))),
                fact("Desired", drivers.describe(group.key(), group.desired())),
                fact("Reported", toned(Tone.DRIFT, drivers.describe(group.key(), group.reported()))),
                visit.may(Role.OPERATOR) ? answers(group) : nothing(),
                withNames ? names(group, list) : nothing());
    }

    private Component answers(DriftGroup group) {
        Repairs repairs = new Repairs(visit);
        return box(
                "actions",
                Buttons.about(group.id(), Buttons.plain("Accept the device's value", () -> {
                    repairs.accept(devicesOf(group), group.key());
                    refresh();
                })),
                Buttons.about(group.id(), Buttons.primary("Re-apply", () -> {
                    repairs.reapply(devicesOf(group));
                    refresh();
                })));
    }

    private Component names(DriftGroup group, String list) {
        Div names = box("chips");
        visit.useCases()
                .fleet()
                .search(
                        visit.actor(),
                        visit.tenantId(),
                        devicesOf(group),
                        DeviceOrder.BY_NAME,
                        Window.first(NAMED_DEVICES))
                .forEach(row -> names.add(link(
                        visit.links().device(row.device().id()),
                        "chip",
                        text(row.device().name()))));
        if (group.devices() > NAMED_DEVICES) {
            names.add(link(list, "chip", text("and " + Amounts.number(group.devices() - NAMED_DEVICES) + " more")));
        }
        return names;
    }

    private static DeviceFilter devicesOf(DriftGroup group) {
        return DeviceFilter.of(new Criterion.InDriftGroup(group.id()));
    }
}
