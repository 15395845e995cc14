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
import dev.setpoint.domain.reconcile.Reconciler;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.timing.Terms;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Tries a rollout on copies of its devices, through the same code that would carry it out. */
public final class Previewer {
    private final FleetStore fleet;
    private final RolloutStore store;
    private final ConnectionStore connections;
    private final Drivers drivers;
    private final DeviceEditor editor;
    private final Waves waves;

    /** What came of it on one device. It has a forecast if it takes downlinks. */
    private record Trial(
            Device before,
            Reconciler copy,
            Connection connection,
            List<Likeness> likenesses,
            Optional<Forecast> forecast) {

        void addTo(Tally tally, Effort effort) {
            tally.add(before, likenesses);
            forecast.ifPresent(needed -> effort.add(before, copy.device().twin(), needed, copy.driver(), connection));
        }
    }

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
        // A trial touches no store, so one page is tried while the next is read.
        Relay relay = new Relay();
        audience.forEach(filter -> fleet.forEachPage(tenant, filter, page -> {
            List<Device> fresh = page.stream()
                    .filter(device -> !device.isRetired() && seen.add(device.key()))
                    .toList();
            relay.handOver(() -> fresh.parallelStream()
                    .map(device -> tryOn(
                            device,
                            trial,
                            requireNonNull(byId.get(device.registration().connection()))))
                    .toList()
                    .forEach(done -> done.addTo(tally, effort)));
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

    private Trial tryOn(Device device, Rollout trial, Connection connection) {
        Reconciler copy = editor.open(device);
        Set<SettingKey> concerned = new Layering(trial, copy).apply();
        List<Likeness> likenesses = Likeness.of(trial, copy.device().twin(), concerned, copy.driver());
        return new Trial(
                device,
                copy,
                connection,
                likenesses,
                likenesses.stream().anyMatch(Likeness::takesDownlinks)
                        ? Optional.of(Forecast.of(
                                copy.device().twin(),
                                copy.driver(),
                                connection.dailyDownlinkLimit(),
                                trial.plan().startAt()))
                        : Optional.empty());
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
