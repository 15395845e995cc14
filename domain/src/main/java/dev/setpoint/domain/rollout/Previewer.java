package dev.setpoint.domain.rollout;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionStore;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.driver.Drivers;
import dev.setpoint.domain.reconcile.DeviceEditor;
import dev.setpoint.domain.timing.Terms;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Tries a rollout on copies of its devices, through the same code that would carry it out. */
public final class Previewer {
    /** Bounds the memory that a fleet of unlike devices takes. */
    private static final int MOST_TRIALS_KEPT = 2000;

    private final FleetStore fleet;
    private final RolloutStore store;
    private final ConnectionStore connections;
    private final Drivers drivers;
    private final DeviceEditor editor;
    private final Waves waves;

    public Previewer(
            FleetStore fleet,
            RolloutStore store,
            ConnectionStore connections,
            Drivers drivers,
            DeviceEditor editor,
            Waves waves) {
        this.fleet = fleet;
        this.store = store;
        this.connections = connections;
        this.drivers = drivers;
        this.editor = editor;
        this.waves = waves;
    }

    Preview preview(Rollout rollout, List<DeviceFilter> audience) {
        TenantId tenant = rollout.tenant();
        Map<UUID, Connection> byId =
                connections.list(tenant).stream().collect(toMap(Connection::id, connection -> connection));
        Rollout trial = asTrial(rollout);
        Tally tally = new Tally();
        Effort effort = new Effort(rollout);
        Set<DeviceKey> seen = new HashSet<>();
        Map<Lookalike, Trial> kept = new HashMap<>();
        // A trial touches no store, so one page is tried while the next is read.
        Relay relay = new Relay();
        audience.forEach(filter -> fleet.forEachPage(tenant, filter, page -> {
            List<Device> fresh = page.stream()
                    .filter(device -> !device.isRetired() && seen.add(device.key()))
                    .toList();
            relay.handOver(() -> fresh.forEach(device -> {
                Connection connection =
                        requireNonNull(byId.get(device.registration().connection()));
                Trial done = tryOnce(device, trial, connection, kept);
                tally.add(device, done.likenesses());
                done.forecast()
                        .ifPresent(needed ->
                                effort.add(device, done.after(), needed, drivers.of(device.model()), connection));
            }));
        }));
        relay.finish();
        List<Integer> sizes = rollout.plan().staging() == null
                ? List.of(seen.size())
                : waves.of(rollout, audience).stream().map(List::size).toList();
        List<String> warnings = Stream.concat(effort.warnings().stream(), overlaps(rollout, seen))
                .toList();
        return new Preview(
                rollout.change(),
                tally.byProspect(),
                tally.byFirmware(),
                tally.groups(),
                sizes,
                effort.downlinks(),
                effort.duration(sizes.size()),
                warnings,
                rollout.change().confirmation(drivers).orElse(null));
    }

    private Trial tryOnce(Device device, Rollout trial, Connection connection, Map<Lookalike, Trial> kept) {
        Optional<Lookalike> lookalike = Lookalike.of(device, trial);
        return lookalike.map(kept::get).orElseGet(() -> {
            Trial done = Trial.of(trial, editor.open(device), connection.dailyDownlinkLimit());
            lookalike.filter(first -> kept.size() < MOST_TRIALS_KEPT).ifPresent(first -> kept.put(first, done));
            return done;
        });
    }

    /** The trial is later than every rollout so far, and has no windows, so that its commands show at any hour. */
    private Rollout asTrial(Rollout rollout) {
        Plan plan = rollout.plan();
        Instant start = Times.later(
                plan.startAt(),
                store.lastStart(rollout.tenant())
                        .map(last -> last.plusMillis(1))
                        .orElse(null));
        return new Rollout(
                rollout.tenant(),
                rollout.id(),
                rollout.name(),
                rollout.change(),
                new Plan(
                        plan.startAt(),
                        null,
                        new Terms(Terms.Brake.OFF, null, plan.terms().minFirmware()),
                        null),
                1,
                rollout.createdBy(),
                rollout.createdAt(),
                rollout.course().started(start));
    }

    private Stream<String> overlaps(Rollout rollout, Set<DeviceKey> devices) {
        return store.list(rollout.tenant(), RolloutState.UNDER_WAY, Window.first(Window.MAX_LIMIT)).items().stream()
                .filter(other -> !Collections.disjoint(
                        other.change().settings().keySet(),
                        rollout.change().settings().keySet()))
                .flatMap(other -> {
                    long shared = store.targets().open(other.tenant(), other.id()).stream()
                            .filter(devices::contains)
                            .count();
                    boolean samePlace =
                            other.change().source().equals(rollout.change().source());
                    return shared == 0
                            ? Stream.empty()
                            : Stream.of("The rollout \"" + other.name() + "\" is not done with the same setting on "
                                    + Words.count(shared, "device") + ". "
                                    + (samePlace
                                            ? "The one that starts later supersedes the other."
                                            : "The value that ranks higher wins."));
                });
    }
}
