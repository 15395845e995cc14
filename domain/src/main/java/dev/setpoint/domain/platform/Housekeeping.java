package dev.setpoint.domain.platform;

import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.access.TenantStatus;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Steps;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.reading.Hour;
import dev.setpoint.domain.reading.HourStore;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.tenant.Retention;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.domain.tenant.TenantStore;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Removes deleted tenants, and history that is past its tenant's retention. Several nodes may do so at once. */
public final class Housekeeping {
    private static final int ROWS_PER_STEP = 2000;
    private static final int DEVICES_PER_STEP = 200;
    private static final Duration BETWEEN_ROUNDS = Duration.ofHours(1);

    private final Basics basics;
    private final TenantStore tenants;
    private final FleetStore fleet;
    private final DeviceStore devices;
    private final HourStore hours;
    private final ErasureStore store;

    /** A restart only begins the round anew, so its progress need not be stored. */
    private final Deque<Step> round = new ArrayDeque<>();

    private Instant nextRound = Instant.MIN;

    private record Step(TenantId tenant, List<DeviceKey> devices) {}

    public Housekeeping(
            Basics basics,
            TenantStore tenants,
            FleetStore fleet,
            DeviceStore devices,
            HourStore hours,
            ErasureStore store) {
        this.basics = basics;
        this.tenants = tenants;
        this.fleet = fleet;
        this.devices = devices;
        this.hours = hours;
        this.store = store;
    }

    /** Takes a step with each tenant that is being deleted, and returns whether there was one. */
    public boolean eraseDeleted() {
        List<TenantId> deleted = tenants.withStatus(TenantStatus.DELETING);
        deleted.forEach(tenant -> basics.transactions().run(() -> store.eraseTenant(tenant, ROWS_PER_STEP)));
        return !deleted.isEmpty();
    }

    /** Takes a step of the hourly round, and returns whether there was one. */
    public synchronized boolean enforceRetention() {
        Instant now = basics.clock().instant();
        if (round.isEmpty() && !now.isBefore(nextRound)) {
            store.tidy();
            tenants.all().stream()
                    .filter(tenant -> !tenant.quotas().retention().equals(Retention.WITHOUT_END))
                    .forEach(this::plan);
            nextRound = now.plus(BETWEEN_ROUNDS);
        }
        Step step = round.poll();
        if (step == null) {
            return false;
        }
        // Read for each step, so that lengthening a retention stops its erasure at once.
        tenants.find(step.tenant())
                .filter(tenant -> basics.transactions()
                        .call(() -> take(step, tenant.quotas().retention(), now)))
                .ifPresent(unfinished -> round.add(step));
        return true;
    }

    private void plan(Tenant tenant) {
        Steps.of(fleet.keys(tenant.id(), DeviceFilter.of(new Criterion.EvenIfRetired())), DEVICES_PER_STEP)
                .forEach(keys -> round.add(new Step(tenant.id(), keys)));
    }

    /** Returns whether more may be left. */
    private boolean take(Step step, Retention retention, Instant now) {
        boolean more = false;
        for (Retention.Part part : Retention.Part.values()) {
            more |= retention
                            .horizon(part, now)
                            .map(horizon -> erase(step, part, horizon, now))
                            .orElse(0)
                    == ROWS_PER_STEP;
        }
        return more;
    }

    private int erase(Step step, Retention.Part part, Instant horizon, Instant now) {
        return part == Retention.Part.READINGS
                ? summarise(step, horizon, now)
                : store.erase(part, step.tenant(), step.devices(), horizon, ROWS_PER_STEP);
    }

    /** The lock keeps another node from adding the same readings to their hours. */
    private int summarise(Step step, Instant horizon, Instant now) {
        List<DeviceKey> locked =
                devices.lock(step.tenant(), store.withReadingsBefore(step.tenant(), step.devices(), horizon)).stream()
                        .map(Device::key)
                        .toList();
        List<Reading> taken = store.takeReadings(step.tenant(), locked, horizon, ROWS_PER_STEP);
        // A device's log can bring again what has been erased, and nothing is left to tell that by.
        Predicate<Reading> cameTooLate = reading ->
                Duration.between(reading.at(), reading.receivedAt()).compareTo(Duration.between(horizon, now)) > 0;
        Map<Boolean, List<Hour>> byLateness = taken.stream()
                .collect(Collectors.partitioningBy(cameTooLate, Collectors.mapping(Hour::of, Collectors.toList())));
        List<Hour> timely = requireNonNull(byLateness.get(false));
        List<Hour> late = requireNonNull(byLateness.get(true));
        List<Hour> stored = hours.around(
                step.tenant(), Stream.concat(timely.stream(), late.stream()).toList());
        hours.put(
                step.tenant(),
                Hour.widened(Hour.joined(Stream.concat(stored.stream(), timely.stream())), Hour.joined(late.stream())));
        return taken.size();
    }
}
