package dev.setpoint.ui.overview;

import static dev.setpoint.ui.frame.DeviceQuery.LOW_BATTERY;
import static dev.setpoint.ui.frame.DeviceQuery.SILENT;
import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.cardHeader;
import static dev.setpoint.ui.kit.Parts.cardNote;
import static dev.setpoint.ui.kit.Parts.figure;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.pageHeader;
import static dev.setpoint.ui.kit.Parts.text;
import static java.util.stream.Collectors.toSet;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.access.TenantStatus;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmQuery;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceOrder;
import dev.setpoint.domain.fleet.Overview;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.rollout.RolloutProgress;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.setup.Connections;
import dev.setpoint.ui.alarm.AlarmTable;
import dev.setpoint.ui.frame.DeviceQuery;
import dev.setpoint.ui.frame.Links;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Label;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Meter;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.rollout.RolloutTable;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Labels;
import dev.setpoint.ui.wording.Measures;
import dev.setpoint.ui.wording.Times;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What needs attention, at a glance. Every count leads to its list. */
public final class OverviewPage extends TenantPage {
    private static final int SHORT_LIST = 5;

    private final LiveRegion content = new LiveRegion();

    public OverviewPage(Visit visit) {
        super(visit);
        add(content);
    }

    @Override
    protected String title() {
        return "Overview";
    }

    @Override
    protected void refresh() {
        Overview fleet = visit.useCases().fleet().overview(visit.actor(), visit.tenantId());
        List<Connections.Summary> connections = visit.useCases().connections().list(visit.actor(), visit.tenantId());
        Times times = visit.times();
        Component header = pageHeader(
                title(),
                visit.tenant().name() + " · " + times.at(times.now()) + " in "
                        + times.zone().getId());
        Component suspension = visit.tenant().status() == TenantStatus.SUSPENDED
                ? callout(
                        Tone.CAUTION,
                        "This tenant is suspended. No event is taken, and nothing is sent.",
                        link(Links.PLATFORM, "Tenants"))
                : nothing();
        Component firstSteps =
                fleet.devices() == 0 || isUntouched(fleet) ? new FirstSteps(visit).card(connections, fleet) : nothing();
        if (fleet.devices() == 0) {
            content.show(header, suspension, firstSteps);
            return;
        }
        content.show(
                header,
                suspension,
                box(
                        "stack",
                        connections.stream()
                                .flatMap(summary -> trouble(summary).stream())
                                .toList()),
                firstSteps,
                tiles(fleet),
                alarms(),
                box("columns", box("stack", states(fleet), rollouts()), box("stack", silent(fleet), batteries(fleet))));
    }

    private boolean isUntouched(Overview fleet) {
        return count(fleet, SyncState.UNMANAGED) == fleet.devices()
                && visit.useCases()
                                .rollouts()
                                .list(
                                        visit.actor(),
                                        visit.tenantId(),
                                        EnumSet.allOf(RolloutState.class),
                                        Window.first(1))
                                .total()
                        == 0;
    }

    private Optional<Component> trouble(Connections.Summary summary) {
        return Optional.ofNullable(summary.health().trouble())
                .map(trouble -> callout(
                        Tone.BAD,
                        "Commands are not getting through to "
                                + summary.connection().name() + ". " + trouble,
                        link(visit.links().connections(), "Connections")));
    }

    private Component tiles(Overview fleet) {
        Links links = visit.links();
        long drifted = count(fleet, SyncState.DRIFTED);
        long inSync = count(fleet, SyncState.IN_SYNC);
        return box(
                "tiles",
                tile(links.devices(), Tone.NEUTRAL, "Devices", fleet.devices(), "registered"),
                tile(inState(SyncState.IN_SYNC), Tone.GOOD, "In sync", inSync, "with evidence"),
                tile(links.drift(), Tone.DRIFT, "Drifted", drifted, "no longer as set"),
                tile(links.devices(SILENT), Tone.BAD, "Silent", fleet.silent(), "missed three uplinks"),
                tile(links.devices(LOW_BATTERY), Tone.CAUTION, "Low battery", fleet.lowBattery(), "due for a change"),
                tile(links.discovered(), Tone.BUSY, "Discovered", fleet.discovered(), "heard, not yet adopted"));
    }

    private static Component tile(String href, Tone tone, String caption, long count, String remark) {
        Tone shown = count == 0 ? Tone.NEUTRAL : tone;
        return link(href, "tile " + shown.className(), figure(caption, Amounts.number(count), remark));
    }

    private Component alarms() {
        Page<AlarmStore.Listed> open = visit.useCases()
                .alarms()
                .list(visit.actor(), visit.tenantId(), AlarmQuery.in(Alarm.State.OPEN), Window.first(SHORT_LIST));
        return open.total() == 0
                ? nothing()
                : card(
                        cardHeader(
                                "Open alarms",
                                link(visit.links().alarms(), "List " + Words.count(open.total(), "alarm"))),
                        new AlarmTable(visit).of(open.items(), this::refresh));
    }

    private Component states(Overview fleet) {
        List<SyncState> states = List.of(SyncState.values());
        return card(
                "Configuration",
                box(
                        "card-body",
                        Meter.of(states.stream()
                                .map(state -> new Meter.Share(Labels.of(state), count(fleet, state)))
                                .toList())),
                box(
                        "rows",
                        states.stream()
                                .map(state -> stateRow(state, count(fleet, state)))
                                .toList()));
    }

    private Component stateRow(SyncState state, long count) {
        Label label = Labels.of(state);
        return link(
                inState(state),
                count == 0 ? "state-row none" : "state-row",
                label.badge(),
                muted(label.meaning()),
                text("count", Amounts.number(count)));
    }

    private Component rollouts() {
        Set<RolloutState> underWay = Arrays.stream(RolloutState.values())
                .filter(RolloutState::isUnderWay)
                .collect(toSet());
        Page<RolloutProgress> page =
                visit.useCases().rollouts().list(visit.actor(), visit.tenantId(), underWay, Window.first(SHORT_LIST));
        return card(
                cardHeader("Rollouts under way", link(visit.links().rollouts(), "All rollouts")),
                page.items().isEmpty()
                        ? cardNote("None. To change settings, select devices in the list and choose Configure.")
                        : new RolloutTable(visit).brief(page.items()));
    }

    private Component silent(Overview fleet) {
        Table<AssessedDevice> table = deviceTable()
                .text(
                        "Last heard",
                        row -> row.device()
                                .lastSeen()
                                .map(visit.times()::relative)
                                .orElse("never"));
        return card(
                listHeader("Silent devices", SILENT, fleet.silent()),
                fleet.silent() == 0
                        ? cardNote("No device has fallen silent.")
                        : table.of(worst(SILENT, DeviceOrder.By.LAST_SEEN)));
    }

    private Component batteries(Overview fleet) {
        Table<AssessedDevice> table = deviceTable()
                .text(
                        "Battery",
                        row -> Measures.inWords(row.device().vitals().latest(), Metric.BATTERY_VOLTAGE, visit.unit())
                                .orElse("low"));
        return card(
                listHeader("Low batteries", LOW_BATTERY, fleet.lowBattery()),
                fleet.lowBattery() == 0
                        ? cardNote("No battery is due.")
                        : table.of(worst(LOW_BATTERY, DeviceOrder.By.BATTERY)));
    }

    private Table<AssessedDevice> deviceTable() {
        return new Table<AssessedDevice>()
                .column(
                        "Device",
                        row -> link(
                                visit.links().device(row.device().id()),
                                row.device().name()))
                .column("State", row -> Labels.of(row.state()).badge());
    }

    private List<AssessedDevice> worst(DeviceQuery query, DeviceOrder.By by) {
        DeviceFilter filter = query.toFilter(visit.times().now());
        return visit.useCases()
                .fleet()
                .search(visit.actor(), visit.tenantId(), filter, new DeviceOrder(by, false), Window.first(SHORT_LIST));
    }

    private Component listHeader(String title, DeviceQuery query, long count) {
        return cardHeader(
                title,
                count == 0 ? nothing() : link(visit.links().devices(query), "List " + Words.count(count, "device")));
    }

    private String inState(SyncState state) {
        return visit.links().devices(DeviceQuery.in(state));
    }

    private static long count(Overview fleet, SyncState state) {
        return fleet.byState().getOrDefault(state, 0L);
    }
}
