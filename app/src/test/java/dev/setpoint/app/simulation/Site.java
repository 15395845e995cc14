package dev.setpoint.app.simulation;

import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Haulier;
import dev.setpoint.app.rig.Rig;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.command.TimelineEntry;
import dev.setpoint.domain.common.Steps;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.simulator.chance.Dice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;

/** One seed's tenant: its devices on The Things Stack, ChirpStack and cellular lines, its people, and its bad luck. */
final class Site {
    private static final Actor AUDITOR = Actor.platformAdmin("auditor");
    private static final int DEVICES_PER_TRUCK = 50;

    private final Rig rig;
    private final TenantId tenant;
    private final List<Backhaul> servers;
    private final List<Truck> trucks = new ArrayList<>();
    private final Map<DeviceId, Subject> subjects = new TreeMap<>();
    private final Set<DeviceId> toCheck = new TreeSet<>();
    private final Findings findings;
    private final Figures figures;
    private final Mischief mischief;
    private final Operator operator;

    Site(Rig rig, int seed, int devices, Figures figures) {
        this.rig = rig;
        this.figures = figures;
        this.findings = new Findings(seed);
        Customer customer = new Customer(rig.platform(), rig.simulation(), "seed-" + seed);
        tenant = new TenantId(customer.id());
        // At this loss its polls take half of the allowance, and half of the run's time.
        customer.api()
                .send("PATCH", "/preferences", "{'gapRepair':" + (seed % 2 == 1) + "}")
                .json(200);
        servers = List.of(Backhaul.thingsStack(rig, customer), Backhaul.chirpStack(rig, customer, seed));
        Haulier haulier = new Haulier(rig, customer);
        SplittableRandom dice = Dice.of(seed, "fleet");
        for (int number = 0; number < devices; number++) {
            Specimen device;
            if (number % DEVICES_PER_TRUCK == 1) {
                Truck truck = new Truck(rig, haulier, "86%07d%06d".formatted(seed, number));
                trucks.add(truck);
                device = truck;
            } else {
                device = servers.get(dice.nextInt(servers.size()))
                        .install("A84041%05X%05X".formatted(seed, number), dice, subjects);
            }
            subjects.put(device.id(), new Subject(device, rig.simulation()::now));
        }
        mischief = new Mischief(List.copyOf(subjects.values()), Dice.of(seed, "mischief"), figures);
        operator = new Operator(customer.api(), List.copyOf(subjects.values()), Dice.of(seed, "operator"), figures);
    }

    void makeTrouble() {
        mischief.step();
        toCheck.addAll(operator.step());
    }

    void calmDown() {
        servers.forEach(Backhaul::calmDown);
        mischief.stop();
    }

    void repair() {
        operator.reapply();
    }

    void deliverEvents() {
        servers.forEach(server -> toCheck.addAll(server.deliver(subjects)));
    }

    void dialIn() {
        trucks.forEach(Truck::dial);
    }

    void awaitCalls() {
        for (Truck truck : trucks) {
            truck.awaitCall();
            subjects.get(truck.id()).called();
            toCheck.add(truck.id());
        }
    }

    void hangUp() {
        trucks.forEach(Truck::hangUp);
    }

    /** Looks at each device that something has happened to. */
    void check() {
        if (!toCheck.isEmpty()) {
            forEach(DeviceFilter.of(new Criterion.IdIn(toCheck)), (subject, shown) -> {
                new SyncCheck(subject, shown, findings, figures).run();
                figures.follow(subject, shown);
            });
            toCheck.clear();
        }
    }

    void checkEnd() {
        forEach(DeviceFilter.ALL, (subject, shown) -> {
            new EndCheck(subject, shown, operator, findings, figures).run();
            new AlarmCheck(rig.core().useCases(), AUDITOR, shown.device(), operator.policy(), subject.measurements())
                    .run(problem -> findings.add(subject, "alarms", problem), figures);
        });
    }

    List<String> violations() {
        return findings.all();
    }

    /** Tells Setpoint's side of the story, for each device that a promise was broken on. */
    String timelines() {
        StringBuilder text = new StringBuilder();
        for (Subject subject : findings.subjects()) {
            text.append(subject.device().id()).append('\n');
            rig
                    .core()
                    .useCases()
                    .history()
                    .commands(AUDITOR, tenant, subject.device().id(), Window.first(Window.MAX_LIMIT))
                    .items()
                    .stream()
                    .flatMap(command -> command.timeline().stream())
                    .sorted(Comparator.comparing(TimelineEntry::at))
                    .forEach(entry -> text.append("  ").append(entry).append('\n'));
        }
        return text.toString();
    }

    private void forEach(DeviceFilter filter, BiConsumer<Subject, AssessedDevice> check) {
        Steps.<AssessedDevice>walk(
                last -> rig.core()
                        .useCases()
                        .fleet()
                        .walk(
                                AUDITOR,
                                tenant,
                                filter,
                                last.map(shown -> shown.device().id()).orElse(null),
                                Window.MAX_LIMIT),
                page -> page.forEach(
                        shown -> check.accept(subjects.get(shown.device().id()), shown)));
    }
}
