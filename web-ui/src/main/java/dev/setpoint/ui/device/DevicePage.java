package dev.setpoint.ui.device;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.callout;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.cardHeader;
import static dev.setpoint.ui.kit.Parts.fact;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.toned;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.alarm.AlarmQuery;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.configuration.Identity;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.Vitals;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.line.DevicePasswords;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.ui.alarm.AlarmTable;
import dev.setpoint.ui.bulk.BulkDialogs;
import dev.setpoint.ui.chart.ExternalSensors;
import dev.setpoint.ui.chart.ReadingsCard;
import dev.setpoint.ui.configure.ActionDialog;
import dev.setpoint.ui.configure.ConfigureDialog;
import dev.setpoint.ui.frame.Address;
import dev.setpoint.ui.frame.AlarmFilter;
import dev.setpoint.ui.frame.DeviceQuery;
import dev.setpoint.ui.frame.TenantPage;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Buttons;
import dev.setpoint.ui.kit.LiveRegion;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Labels;
import dev.setpoint.ui.wording.Measures;
import dev.setpoint.ui.wording.Tags;
import dev.setpoint.ui.wording.Times;
import java.util.List;

/** All that is wanted of one device, and known about it. */
public final class DevicePage extends TenantPage {
    private static final int NEWEST_ALARMS = 3;

    private final DeviceId id;
    private final LiveRegion summary = new LiveRegion();
    private final ReadingsCard readings;
    private final CompletenessCard completeness;
    private final Traffic traffic;
    private String name = "";

    public DevicePage(Visit visit, Address address) {
        super(visit);
        id = DeviceId.inAddress(address.id());
        readings = new ReadingsCard(visit, this::refresh);
        completeness = new CompletenessCard(visit, this::refresh);
        traffic = new Traffic(visit, id);
        add(summary, readings, completeness, traffic);
    }

    @Override
    protected String title() {
        return name;
    }

    @Override
    protected void refresh() {
        AssessedDevice assessed = read();
        name = assessed.device().name();
        List<Reading> external = ExternalSensors.newest(visit, id);
        summary.show(
                header(assessed),
                retirement(assessed.device()),
                silence(assessed),
                otherModel(assessed.device()),
                facts(assessed),
                alarms(),
                new SensorsCard(visit).of(external),
                new SettingsCard(visit, this::refresh).of(assessed));
        readings.show(List.of(assessed), external.stream().map(Reading::channel).toList());
        completeness.show(assessed.device());

        traffic.show(assessed.device().model());
    }

    private Component alarms() {
        List<AlarmStore.Listed> newest = visit.useCases()
                .alarms()
                .list(visit.actor(), visit.tenantId(), AlarmQuery.ALL.of(id), Window.first(NEWEST_ALARMS))
                .items();
        return newest.isEmpty()
                ? nothing()
                : card(
                        cardHeader(
                                "Newest alarms",
                                link(visit.links().alarms(AlarmFilter.ofDevice(id)), "All its alarms")),
                        new AlarmTable(visit).ofOneDevice(newest, this::refresh));
    }

    private AssessedDevice read() {
        return visit.useCases().fleet().get(visit.actor(), visit.tenantId(), id);
    }

    private Component header(AssessedDevice assessed) {
        Device device = assessed.device();
        DeviceDialog dialog = new DeviceDialog(visit);
        Div actions = box("actions");
        if (visit.may(Role.ADMIN)) {
            actions.add(Buttons.danger("Delete", () -> dialog.delete(read().device())));
            visit.useCases()
                    .drivers()
                    .of(device.model())
                    .dialIn()
                    .filter(dialIn -> !device.isRetired())
                    .ifPresent(dialIn -> actions.add(Buttons.plain(
                            "Change password", () -> new PasswordDialog(visit, read().device()).open(dialIn))));
        }
        if (visit.may(Role.OPERATOR) && !device.isRetired()) {
            DeviceDriver driver = visit.useCases().drivers().of(device.model());
            actions.add(
                    Buttons.plain(
                            "Retire",
                            () -> BulkDialogs.forDevice(visit, read().device()).retire()),
                    Buttons.plain("Edit", () -> dialog.edit(read().device(), this::refresh)),
                    driver.console().isEmpty()
                            ? nothing()
                            : Buttons.plain(
                                    "Bench console",
                                    () -> visit.go(visit.links().bench(id))),
                    driver.actions().isEmpty()
                            ? nothing()
                            : Buttons.plain("Run an action", () -> ActionDialog.forDevice(visit, read().device())),
                    driver.settings().isEmpty()
                            ? nothing()
                            : Buttons.primary("Configure", () -> ConfigureDialog.forDevice(visit, read())));
        }
        Div identity = box("title-line", muted(device.model()), text("mono muted", id.value()));
        device.registration()
                .tags()
                .forEach((key, value) -> identity.add(link(
                        visit.links().devices(DeviceQuery.of(DeviceQuery.Facet.TAG, DeviceQuery.tag(key, value))),
                        "chip",
                        text(Tags.inWords(key, value)))));
        return box(
                "page-header",
                box(
                        "page-title",
                        box(
                                "title-line",
                                new H1(device.name()),
                                Labels.of(assessed.state()).badge()),
                        identity),
                actions);
    }

    private Component retirement(Device device) {
        if (!device.isRetired()) {
            return nothing();
        }
        return callout(
                Tone.NEUTRAL,
                "This device is retired. It gets no commands, and is left out of lists and profiles.",
                visit.may(Role.OPERATOR)
                        ? Buttons.plain(
                                "Reinstate",
                                () -> BulkDialogs.forDevice(visit, read().device())
                                        .reinstate())
                        : nothing());
    }

    private Component silence(AssessedDevice assessed) {
        Times times = visit.times();
        if (!assessed.isSilent(times.now())) {
            return nothing();
        }
        String since = assessed.device()
                .lastSeen()
                .map(heard -> "Silent: last heard " + times.at(heard) + ".")
                .orElse("This device has never been heard.");
        return callout(Tone.BAD, since + " Check its battery and its coverage. Commands wait until it sends again.");
    }

    private static Component otherModel(Device device) {
        Identity identity = device.twin().identity();
        return identity.otherModel() == null ? nothing() : callout(Tone.BAD, identity.whyOtherModel(device.model()));
    }

    private Component facts(AssessedDevice assessed) {
        Device device = assessed.device();
        Div facts = box("facts");
        Vitals vitals = device.vitals();
        TemperatureUnit unit = visit.unit();
        for (Metric metric : vitals.latest().values().keySet()) {
            String value = Measures.inWords(vitals.latest(), metric, unit).orElseThrow();
            boolean low = metric == Metric.BATTERY_VOLTAGE && vitals.lowBattery();
            facts.add(fact(metric.label(), low ? toned(Tone.CAUTION, value + " low") : text(value)));
        }
        Connection connection = visit.useCases()
                .connections()
                .get(visit.actor(), visit.tenantId(), device.registration().connection())
                .connection();
        facts.add(
                fact(
                        "Last heard",
                        device.lastSeen().map(visit.times()::relative).orElse("never")),
                fact("Firmware", firmware(device.firmware())),
                fact("Connection", link(visit.links().connections(), connection.name())));
        visit.useCases()
                .passwords()
                .status(visit.actor(), device)
                .ifPresent(status -> facts.add(
                        fact(
                                "Line",
                                device.twin().presence().line() == null
                                                || assessed.isSilent(
                                                        visit.times().now())
                                        ? "not connected"
                                        : "connected"),
                        fact("Password", password(status))));
        return box("card", box("card-body", facts));
    }

    private static Component password(DevicePasswords.Status status) {
        return switch (status) {
            case FACTORY -> toned(Tone.CAUTION, "the factory's");
            case SET -> text("its own");
            case CHANGING -> text("being changed");
        };
    }

    private static String firmware(Firmware firmware) {
        return firmware instanceof Firmware.Exact exact
                ? firmware.inWords() + ", "
                        + (exact.source() == Firmware.Source.CONSOLE ? "from its console" : Codes.of(exact.source()))
                : firmware.inWords();
    }
}
