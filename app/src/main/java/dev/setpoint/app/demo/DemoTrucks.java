package dev.setpoint.app.demo;

import static dev.setpoint.app.demo.DemoTenant.ACTOR;
import static java.util.stream.Collectors.toMap;

import dev.setpoint.app.server.Server;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.fleet.DeviceForm;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.rollout.RolloutRequest;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.domain.setup.ConnectionForm;
import dev.setpoint.simulator.Simulation;
import dev.setpoint.simulator.climate.Climate;
import dev.setpoint.simulator.gl601.Gl601;
import dev.setpoint.simulator.gl601.Gl601Spec;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A haulier whose trucks carry a GL601. They talk over TCP in real time, so they spend their one day out of coverage,
 * and bring its readings home at the end.
 */
final class DemoTrucks {
    private static final int TRUCKS = 8;
    private static final int WITH_SENSORS = 6;
    private static final int ZONE_QUARTER_HOURS = 4;
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final Duration POLL = Duration.ofMillis(20);

    private final Simulation simulation;
    private final Server server;
    private final UseCases useCases;
    private final TenantId tenant;
    private final UUID connection;
    private final List<Gl601> trucks;

    DemoTrucks(Simulation simulation, Server server, InetSocketAddress address) {
        this.simulation = simulation;
        this.server = server;
        this.useCases = server.core().useCases();
        this.tenant = useCases.tenants()
                .create(ACTOR, "haulage", "Haulage (demo)", "Europe/Berlin")
                .id();
        this.connection = useCases.connections()
                .create(ACTOR, tenant, ConnectionForm.cellular("Private APN (simulated)", List.of(Demo.LOOPBACK)))
                .connection()
                .id();
        this.trucks = IntStream.rangeClosed(1, TRUCKS)
                .mapToObj(number -> install(number, address))
                .toList();
    }

    TenantId tenant() {
        return tenant;
    }

    /** Gives each truck its own sensors and all of them the same limits, before they leave. */
    void setOut() {
        for (int number = 1; number <= WITH_SENSORS; number++) {
            rollOut(
                    "Sensors of " + name(number),
                    DeviceFilter.only(new DeviceId(truck(number).imei())),
                    Map.of("slot0Sensor", sensor("wth301", number, 0), "slot1Sensor", sensor("wms301", number, 1)));
        }
        rollOut(
                "Frozen at -25 to -15 °C, chilled at 2 to 8 °C",
                DeviceFilter.ALL,
                Map.of(
                        "internalAlarm",
                        limits(0, 45),
                        "slot0Temperature",
                        limits(-25, -15),
                        "slot1Temperature",
                        limits(2, 8),
                        "slot1Humidity",
                        limits(40, 90)));
        dialIn();
        trucks.forEach(Gl601::disconnect);
        // Else the hang-ups would be dated by a clock that has run on.
        await(device -> device.twin().presence().line() == null);
    }

    void leaveADoorOpen() {
        truck(5).holdSensor(mac(5, 1), 11.5, 78);
    }

    void closeTheDoor() {
        truck(5).release();
    }

    /** One freezer unit fails, and another driver widens a limit by SMS. */
    void breakDown() {
        truck(2).holdSensor(mac(2, 0), -9.4, 64);
        truck(3).sms("AT@ETH=" + truck(3).password() + ",1,,,,,15,,,,,,,,,0001$");
    }

    void comeHome() {
        dialIn();
    }

    private void dialIn() {
        Instant now = simulation.now();
        trucks.forEach(Gl601::stayConnected);
        await(device -> device.lastSeen().filter(seen -> !seen.isBefore(now)).isPresent()
                && device.twin().outbox().open() == null);
    }

    /** Goes on regardless after a while, since the running demo finishes what is left. */
    private void await(Predicate<Device> condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        do {
            server.workers().catchUp();
            LockSupport.parkNanos(POLL.toNanos());
        } while (deadline - System.nanoTime() > 0
                && !useCases.fleet().walk(ACTOR, tenant, DeviceFilter.ALL, null, TRUCKS).stream()
                        .map(AssessedDevice::device)
                        .allMatch(condition));
    }

    private Gl601 install(int number, InetSocketAddress address) {
        Secret password = new Secret("demo-truck-" + number);
        Gl601Spec spec = Gl601.withImei(String.format(Locale.ROOT, "8612340500%05d", number))
                .password(password.value())
                .zoneQuarterHours(ZONE_QUARTER_HOURS)
                .logEvery(Duration.ofMinutes(10));
        if (number <= WITH_SENSORS) {
            spec.sensor(mac(number, 0), Climate.FREEZER).sensor(mac(number, 1), Climate.FRIDGE);
        }
        Gl601 truck = simulation.add(address, spec);
        useCases.inventory()
                .register(
                        ACTOR,
                        tenant,
                        new DeviceForm(
                                new DeviceId(truck.imei()),
                                "GL601",
                                connection,
                                name(number),
                                Map.of("kind", number <= WITH_SENSORS ? "reefer" : "dry freight"),
                                null,
                                null,
                                password));
        return truck;
    }

    private void rollOut(String name, DeviceFilter devices, Map<String, SettingValue> settings) {
        useCases.rollouts()
                .start(
                        ACTOR,
                        tenant,
                        new RolloutRequest(
                                name,
                                devices,
                                settings.entrySet().stream()
                                        .collect(toMap(
                                                setting -> new SettingKey(setting.getKey()), Map.Entry::getValue)),
                                null));
    }

    private Gl601 truck(int number) {
        return trucks.get(number - 1);
    }

    private static String name(int number) {
        return String.format(Locale.ROOT, "Truck %02d", number);
    }

    private static String mac(int number, int slot) {
        return String.format(Locale.ROOT, "7805412A%02X%02X", number, slot);
    }

    private static SettingValue sensor(String type, int number, int slot) {
        return SettingValue.ofMode(type).with("mac", FieldValue.of(mac(number, slot)));
    }

    private static SettingValue limits(int low, int high) {
        return SettingValue.EMPTY.with("low", FieldValue.of(low)).with("high", FieldValue.of(high));
    }
}
