package dev.setpoint.app.demo;

import static java.util.Objects.requireNonNull;

import dev.setpoint.app.server.Server;
import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.configuration.DriftHandling;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.domain.profile.Revision;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.schedule.Routine;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.domain.timing.Recurrence;
import dev.setpoint.simulator.Simulation;
import dev.setpoint.simulator.climate.Climate;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.math.BigDecimal;
import java.net.InetSocketAddress;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The week before the demo opens: sensors are installed and configured, and then a few of them fall ill. */
final class DemoWeek {
    private static final SettingKey INTERVAL = new SettingKey("uplinkInterval");
    private static final SettingKey ALARM = new SettingKey("alarm");
    private static final List<String> SITES = List.of("north depot", "south depot", "harbour", "airport");
    private static final List<String> RECENT = List.of("1.5.6", "1.4.1", "1.5.6", "?1.5.6", "1.3.3", "1.4.1");
    private static final List<String> MIXED = List.of(
            "1.5.6", "1.4.1", "1.5.6", "1.4.1", "?1.5.6", "1.3.3", "1.4.1", "1.5.6", "?1.4.1", "1.5.6", "1.4.1",
            "1.2.4");

    private final Simulation simulation;
    private final Server server;
    private final Settings settings;
    private final Instant start;

    DemoWeek(Simulation simulation, Server server, Settings settings) {
        this.simulation = simulation;
        this.server = server;
        this.settings = settings;
        this.start = simulation.now();
    }

    List<TenantId> play(int days, IntConsumer dayPlayed) {
        DemoTenant foods = tenant("cold-store", "Cold store (demo)", "Europe/Berlin", onThingsStack("cold-store", 30));
        List<Lht65n> freezers = foods.install(new DemoTenant.Group("Freezer", Climate.FREEZER, 48, SITES, MIXED));
        List<Lht65n> fridges = foods.install(new DemoTenant.Group("Fridge", Climate.FRIDGE, 72, SITES, RECENT));
        List<Lht65n> rooms = foods.install(new DemoTenant.Group("Room", Climate.ROOM, 80, SITES, MIXED));
        DemoTenant pharmacy = tenant("pharmacy", "Pharmacy (demo)", "America/Chicago", onThingsStack("pharmacy", 10));
        List<Lht65n> cabinets = pharmacy.install(
                new DemoTenant.Group("Cabinet", Climate.FRIDGE, 12, List.of("dispensary", "ward"), RECENT));

        DemoTenant dairy = tenant(
                "dairy",
                "Dairy (demo)",
                "Pacific/Auckland",
                new DemoTenant.Hosting(
                        ServerKind.CHIRPSTACK, simulation.chirpStack().addApplication(), 0));
        List<Lht65n> coolers =
                dairy.install(new DemoTenant.Group("Cooler", Climate.FRIDGE, 8, List.of("creamery", "shop"), RECENT));

        dairy.rollOut(
                "Coolers hourly, alarm at 1 to 8 °C",
                coolers,
                Map.of(INTERVAL, everyMinutes(60), ALARM, probeAlarm(1, 8)));
        rooms.get(16).ignoreWrites(true);
        foods.keep("Freezers", "freezer", Map.of(INTERVAL, everyMinutes(20)), new DriftHandling(true, null));
        foods.keep(
                "Fridges", "fridge", Map.of(INTERVAL, everyMinutes(60), ALARM, probeAlarm(1, 8)), DriftHandling.REPORT);
        Revision roomProfile = foods.keep("Rooms", "room", Map.of(INTERVAL, everyMinutes(60)), DriftHandling.REPORT);
        pharmacy.rollOut("Cabinets hourly", cabinets, Map.of(INTERVAL, everyMinutes(60)));
        pharmacy.watch("Vaccine cabinets", "cabinet", "Fridge");
        List<DemoTenant> onRadio = List.of(foods, pharmacy, dairy);
        onRadio.forEach(tenant -> tenant.watchForSilence(false));
        playClosely(Duration.ofHours(4));

        for (int day = 1; day < days; day++) {
            playTo(start.plus(Duration.ofDays(day)));
            dayPlayed.accept(day);
        }

        foods.rollOut(
                "Freezer pilot: every 10 min, alarm at -25 to -15 °C",
                freezers.subList(0, 4),
                Map.of(INTERVAL, everyMinutes(10), ALARM, probeAlarm(-25, -15)));
        foods.reviseInWaves(
                roomProfile, Map.of(INTERVAL, everyMinutes(90)), "Rooms change slowly, so spare their batteries");
        List.of(fridges.get(22), rooms.get(40), rooms.get(41), cabinets.get(8)).forEach(Lht65n::goSilent);
        List.of(freezers.get(30), fridges.get(9), fridges.get(50), rooms.get(3)).forEach(Lht65n::drainBattery);
        List.of(fridges.get(13), fridges.get(14))
                .forEach(sensor -> sensor.changeByCable(held -> held.withInterval(Duration.ofHours(2))));
        rooms.get(60).unplugProbe();
        IntStream.rangeClosed(1, 3).forEach(number -> foods.switchOn("New sensor " + number, "1.5.6", Climate.ROOM));
        DemoTrucks trucks = new DemoTrucks(
                simulation,
                server,
                new InetSocketAddress(settings.cellularHost(), requireNonNull(settings.cellularPort())));
        trucks.setOut();
        playClosely(Duration.ofHours(12));
        Instant end = start.plus(Duration.ofDays(days));
        trucks.leaveADoorOpen();
        cabinets.get(2).setTemperature(new BigDecimal("10.4"));
        playTo(simulation.now().plus(Duration.ofMinutes(40)));
        trucks.closeTheDoor();
        cabinets.get(2).coolDown();
        playTo(end.minus(Duration.ofMinutes(50)));
        trucks.breakDown();
        cabinets.get(5).setTemperature(new BigDecimal("9.6"));
        playTo(end);
        onRadio.forEach(tenant -> tenant.watchForSilence(true));
        trucks.comeHome();
        foods.schedule(new Routine(
                "Quiet weekend",
                DemoTenant.ofKind("room"),
                new Change.Configure(Map.of(INTERVAL, everyMinutes(180))),
                new Recurrence(Set.of(DayOfWeek.FRIDAY), LocalTime.of(20, 0)),
                Duration.ofHours(58),
                List.of(),
                null));
        dayPlayed.accept(days);
        return List.of(foods.id(), pharmacy.id(), dairy.id(), trucks.tenant());
    }

    private DemoTenant tenant(String id, String name, String zone, DemoTenant.Hosting hosting) {
        UseCases useCases = server.core().useCases();
        return new DemoTenant(
                simulation,
                useCases,
                useCases.tenants().create(DemoTenant.ACTOR, id, name, zone),
                settings.localUrl(),
                hosting);
    }

    private DemoTenant.Hosting onThingsStack(String application, int dailyDownlinkLimit) {
        return new DemoTenant.Hosting(
                ServerKind.TTS, simulation.thingsStack().addApplication(application), dailyDownlinkLimit);
    }

    /** Short steps, so that Setpoint can react between a device's uplinks. */
    private void playClosely(Duration stretch) {
        simulation.advanceBy(
                stretch, Duration.ofMinutes(10), now -> server.workers().catchUp());
    }

    private void playTo(Instant end) {
        simulation.advanceTo(end, Duration.ofHours(6), now -> server.workers().catchUp());
    }

    private static SettingValue everyMinutes(int minutes) {
        return SettingValue.scalar(minutes * 60L);
    }

    private static SettingValue probeAlarm(int low, int high) {
        return SettingValue.ofMode("probe").with("low", FieldValue.of(low)).with("high", FieldValue.of(high));
    }
}
