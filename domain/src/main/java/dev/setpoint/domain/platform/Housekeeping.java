package dev.setpoint.domain.platform;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.access.TenantStatus;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.tenant.Tenant;
import dev.setpoint.domain.tenant.TenantStore;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Removes deleted tenants, and history that is past its tenant's retention. One thread runs it. */
public final class Housekeeping {
    private static final int ROWS_PER_STEP = 5000;
    private static final int DEVICES_PER_STEP = 100;
    private static final Duration BETWEEN_ROUNDS = Duration.ofHours(1);

    private final Basics basics;
    private final TenantStore tenants;
    private final FleetStore fleet;
    private final ErasureStore store;

    /** A restart only begins the round anew, so its progress need not be stored. */
    private final Deque<Step> round = new ArrayDeque<>();

    private Instant nextRound = Instant.MIN;

    private record Step(TenantId tenant, List<DeviceKey> devices) {}

    public Housekeeping(Basics basics, TenantStore tenants, FleetStore fleet, ErasureStore store) {
        this.basics = basics;
        this.tenants = tenants;
        this.fleet = fleet;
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
            tenants.all().stream()
                    .filter(tenant -> tenant.quotas().retentionDays() != null)
                    .forEach(this::plan);
            nextRound = now.plus(BETWEEN_ROUNDS);
        }
        Step step = round.poll();
        if (step == null) {
            return false;
        }
        // Read for each step, so that lengthening a retention stops its erasure at once.
        tenants.find(step.tenant())
                .flatMap(tenant -> tenant.quotas().horizon(now))
                .filter(horizon -> !basics.transactions()
                        .call(() -> store.eraseHistory(step.tenant(), step.devices(), horizon, ROWS_PER_STEP)))
                .ifPresent(unfinished -> round.add(step));
        return true;
    }

    private void plan(Tenant tenant) {
        List<DeviceKey> keys = fleet.keys(tenant.id(), DeviceFilter.of(new Criterion.EvenIfRetired()));
        for (int from = 0; from < keys.size(); from += DEVICES_PER_STEP) {
            round.add(new Step(tenant.id(), keys.subList(from, Math.min(keys.size(), from + DEVICES_PER_STEP))));
        }
    }
}
