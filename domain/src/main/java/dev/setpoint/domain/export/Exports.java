package dev.setpoint.domain.export;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.setpoint.domain.access.AccessPolicy;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.AlarmQuery;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.SettingStatus;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionStore;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.CommandStore;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Frame;
import dev.setpoint.domain.reading.FrameStore;
import dev.setpoint.domain.reading.Hour;
import dev.setpoint.domain.reading.HourStore;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reading.ReadingStore;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.domain.table.Cell;
import dev.setpoint.domain.table.Table;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;

/** Lists as tables, which are read only as they are written. Rights are checked when a table is asked for. */
public final class Exports {
    private final AccessPolicy access;
    private final Sources sources;
    private final Drivers drivers;

    /** The stores that the tables are read from. */
    public record Sources(
            FleetStore fleet,
            ConnectionStore connections,
            ReadingStore readings,
            HourStore hours,
            FrameStore frames,
            CommandStore commands,
            AlarmStore alarms) {}

    private record Of<T>(Device device, T item) {}

    public Exports(AccessPolicy access, Sources sources, Drivers drivers) {
        this.access = access;
        this.sources = sources;
        this.drivers = drivers;
    }

    public Table devices(Actor actor, TenantId tenant, DeviceFilter filter) {
        access.require(actor, Role.VIEWER, tenant);
        Map<UUID, String> connections =
                sources.connections().list(tenant).stream().collect(toMap(Connection::id, Connection::name));
        Set<String> tagKeys = new TreeSet<>();
        sources.fleet()
                .forEach(
                        tenant,
                        filter,
                        device -> tagKeys.addAll(device.registration().tags().keySet()));
        Table.Builder<Device> table = Table.<Device>of(
                        "devices", visitor -> sources.fleet().forEach(tenant, filter, visitor))
                .column("Device", device -> Cell.id(device.id().value()))
                .column("Name", device -> Cell.id(device.name()))
                .column("Model", device -> Cell.text(device.model()))
                .column(
                        "Firmware",
                        device -> Cell.id(device.firmware()
                                .exactVersion()
                                .map(Version::toString)
                                .orElse("")))
                .column(
                        "Connection",
                        device -> Cell.text(
                                connections.getOrDefault(device.registration().connection(), "")))
                .column(
                        "Network id",
                        device -> Cell.id(Objects.toString(device.registration().networkId(), "")))
                .column("State", device -> Cell.text(Codes.of(assess(device).state())))
                .column("Last heard", device -> Cell.time(device.lastSeen().orElse(null)));
        tagKeys.forEach(key -> table.column(
                "tag:" + key, device -> Cell.id(device.registration().tags().getOrDefault(key, ""))));
        return table.build();
    }

    /** Has a row for each setting that is wanted or known. */
    public Table settings(Actor actor, TenantId tenant, DeviceFilter filter) {
        return settings(
                actor, tenant, filter, "settings", status -> status.desired() != null || status.reported() != null);
    }

    /** Has a row for each setting that has drifted, or only for those of the drift group that the filter names. */
    public Table drift(Actor actor, TenantId tenant, DeviceFilter filter) {
        return settings(
                actor,
                tenant,
                filter,
                "drift",
                status -> status.driftGroup()
                        .filter(group -> filter.criteria().stream()
                                .allMatch(criterion -> !(criterion instanceof Criterion.InDriftGroup only)
                                        || only.group().equals(group)))
                        .isPresent());
    }

    private Table settings(
            Actor actor, TenantId tenant, DeviceFilter filter, String name, Predicate<SettingStatus> wanted) {
        return this.<SettingStatus>perDevice(
                        actor,
                        tenant,
                        filter,
                        name,
                        device -> assess(device).settings().stream()
                                .filter(wanted)
                                .toList()::forEach)
                .column("Setting", row -> Cell.text(row.item().key().toString()))
                .column(
                        "Desired",
                        row -> value(
                                row, Optional.ofNullable(row.item().desired()).map(Desired::value)))
                .column(
                        "Reported",
                        row -> value(row, Optional.ofNullable(row.item().reported())))
                .column("Reported at", row -> Cell.time(row.item().reportedAt()))
                .column("Evidence", row -> Cell.text(Codes.of(row.item().evidence())))
                .column("State", row -> Cell.text(Codes.of(row.item().state())))
                .column("Reason", row -> Cell.text(row.item().reason()))
                .build();
    }

    /** Lists device by device, the newest first, in °C. */
    public Table readings(Actor actor, TenantId tenant, DeviceFilter filter, TimeRange range) {
        Table.Builder<Of<Reading>> table = this.<Reading>perDevice(
                        actor, tenant, filter, "readings", device -> readingsOf(device, range))
                .column("Time", row -> Cell.time(row.item().at()))
                .column("Slot", row -> slot(row.item().channel()));
        for (Metric metric : Metric.values()) {
            table.column(
                    title(metric),
                    row -> Cell.number(row.item().measurement().get(metric).orElse(null)));
        }
        return table.column("Received", row -> Cell.time(row.item().receivedAt()))
                .column("Time estimated", row -> Cell.flag(row.item().estimated()))
                .build();
    }

    /** Has a row for each quantity of the hours whose readings are past their retention. */
    public Table summaries(Actor actor, TenantId tenant, DeviceFilter filter) {
        record Line(Hour hour, Metric metric, Hour.Spread spread) {}
        return this.<Line>perDevice(
                        actor,
                        tenant,
                        filter,
                        "hourly-summaries",
                        device -> visitor -> sources.hours()
                                .list(tenant, device.key(), TimeRange.ALWAYS)
                                .forEach(hour -> hour.spreads()
                                        .forEach((metric, spread) -> visitor.accept(new Line(hour, metric, spread)))))
                .column("Hour", row -> Cell.time(row.item().hour().start()))
                .column("Slot", row -> slot(row.item().hour().channel()))
                .column("Quantity", row -> Cell.text(title(row.item().metric())))
                .column("Readings", row -> Cell.number(row.item().spread().readings()))
                .column("Minimum", row -> Cell.number(row.item().spread().lowest()))
                .column("Maximum", row -> Cell.number(row.item().spread().highest()))
                .column(
                        "Mean",
                        row -> Cell.number(row.item().spread().mean(row.item().metric())))
                .build();
    }

    public Table frames(Actor actor, TenantId tenant, DeviceFilter filter) {
        return this.<Frame>perDevice(
                        actor,
                        tenant,
                        filter,
                        "frames",
                        device -> Table.paged(window -> sources.frames().list(tenant, device.key(), window)))
                .column("Time", row -> Cell.time(row.item().at()))
                .column("Counter", row -> Cell.number(row.item().counter()))
                .column("Port", row -> Cell.number(row.item().payload().port()))
                .column("Payload", row -> Cell.id(row.item().payload().hex()))
                .column("Meaning", row -> Cell.text(row.item().summary()))
                .build();
    }

    public Table commands(Actor actor, TenantId tenant, DeviceFilter filter) {
        return this.<Command>perDevice(
                        actor,
                        tenant,
                        filter,
                        "commands",
                        device -> Table.paged(window -> sources.commands().list(tenant, device.key(), window)))
                .column("Created", row -> Cell.time(row.item().order().createdAt()))
                .column("Requested by", row -> Cell.text(row.item().order().requestedBy()))
                .column("Why", row -> Cell.text(row.item().order().why()))
                .column("Status", row -> Cell.text(row.item().status().label()))
                .column(
                        "Timeline",
                        row -> Cell.text(row.item().timeline().stream()
                                .map(entry -> entry.at() + " " + entry.text())
                                .collect(joining("\n"))))
                .build();
    }

    public Table alarms(Actor actor, TenantId tenant, AlarmQuery query) {
        access.require(actor, Role.VIEWER, tenant);
        return AlarmTable.of(visitor -> sources.alarms().forEach(tenant, query, visitor));
    }

    private <T> Table.Builder<Of<T>> perDevice(
            Actor actor, TenantId tenant, DeviceFilter filter, String name, Function<Device, Table.Source<T>> items) {
        access.require(actor, Role.VIEWER, tenant);
        return Table.<Of<T>>of(
                        name,
                        visitor -> sources.fleet()
                                .forEach(
                                        tenant,
                                        filter,
                                        device -> items.apply(device)
                                                .forEach(item -> visitor.accept(new Of<>(device, item)))))
                .column("Device", row -> Cell.id(row.device().id().value()))
                .column("Name", row -> Cell.id(row.device().name()));
    }

    private Table.Source<Reading> readingsOf(Device device, TimeRange range) {
        return Table.walked(last -> sources.readings()
                .list(
                        device.tenant(),
                        device.key(),
                        range,
                        last.map(reading -> new ReadingStore.Position(reading.at(), reading.channel()))
                                .orElse(null),
                        Window.MAX_LIMIT));
    }

    private AssessedDevice assess(Device device) {
        return AssessedDevice.of(device, drivers.of(device.model()));
    }

    private Cell value(Of<SettingStatus> row, Optional<SettingValue> value) {
        return value.map(known -> Cell.text(
                        drivers.of(row.device().model()).describe(row.item().key(), known)))
                .orElse(Cell.EMPTY);
    }

    private static Cell slot(int channel) {
        return Reading.slotOf(channel).map(slot -> Cell.number(slot)).orElse(Cell.EMPTY);
    }

    private static String title(Metric metric) {
        return metric.label() + (metric.unit().isEmpty() ? "" : " (" + metric.unit() + ")");
    }
}
