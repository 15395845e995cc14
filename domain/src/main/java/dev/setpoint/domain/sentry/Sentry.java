package dev.setpoint.domain.sentry;

import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.AlarmBook;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.alarm.DeviceAlarms;
import dev.setpoint.domain.connection.HealthStore;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.policy.Patience;
import dev.setpoint.domain.policy.Policy;
import dev.setpoint.domain.policy.PolicyStore;
import dev.setpoint.domain.policy.RangeJudge;
import dev.setpoint.domain.reading.ReadingStore;
import dev.setpoint.domain.reconcile.Reconciler;
import dev.setpoint.domain.tenant.TenantStore;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Holds devices against their tenant's alarm policies whenever they are stored, inside that transaction. */
public final class Sentry {
    static final Duration CLOCK_ERROR = Duration.ofMinutes(5);

    private final PolicyStore policies;
    private final TenantStore tenants;
    private final AlarmBook book;
    private final DeviceAlarms ownAlarms;
    private final RangeWatch ranges;
    private final Outages outages;

    private record Enforced(Policy policy, Patience patience) {}

    public Sentry(
            PolicyStore policies,
            TenantStore tenants,
            AlarmStore alarms,
            AlarmBook book,
            ReadingStore readings,
            HealthStore health,
            FleetStore fleet) {
        this.policies = policies;
        this.tenants = tenants;
        this.book = book;
        this.ownAlarms = new DeviceAlarms(alarms, book);
        this.ranges = new RangeWatch(new Review(alarms, book, readings));
        this.outages = new Outages(alarms, book, health, fleet);
    }

    /** The readings that the devices have just brought must have been stored. */
    public void inspect(TenantId tenant, Collection<Reconciler> devices) {
        if (devices.isEmpty()) {
            return;
        }
        List<Policy> enabled = policies.all(tenant).stream()
                .filter(policy -> policy.rule().enabled())
                .toList();
        boolean byTheHour =
                enabled.stream().anyMatch(policy -> !policy.rule().activeHours().isEmpty());
        ZoneId zone = byTheHour ? tenants.find(tenant).orElseThrow().timeZone() : ZoneOffset.UTC;
        List<Enforced> enforced = enabled.stream()
                .map(policy -> new Enforced(policy, Patience.of(policy.rule(), zone)))
                .toList();
        devices.forEach(device -> inspect(device, enforced));
    }

    private void inspect(Reconciler reconciler, List<Enforced> enforced) {
        Device device = reconciler.device();
        List<Policy> own = new ArrayList<>();
        Beat beat = new Beat(reconciler, book);
        for (Enforced each : enforced) {
            Policy policy = each.policy();
            if (policy.rule().selector().matches(device, device.vitals().vigil().hasPostOf(policy.id()))) {
                own.add(policy);
                enforce(beat, policy, each.patience());
            }
        }
        beat.finish();
        if (device.isRetired()) {
            ownAlarms.closeAll(device.tenant(), device.key(), reconciler.now(), Beat.RETIRED);
        }
        if (reconciler.heard().limits().isEmpty()) {
            return;
        }
        // Under a policy the device wakes early, so its report is only a reading, provided that it has a value.
        ownAlarms.take(
                device.tenant(),
                device.key(),
                reconciler.heard().limits().stream()
                        .filter(report -> !isBreach(report)
                                || (!device.isRetired() && own.stream().noneMatch(policy -> covers(policy, report))))
                        .toList());
    }

    private void enforce(Beat beat, Policy policy, Patience patience) {
        Ailments ailments = new Ailments(beat, policy, patience);
        switch (policy.rule().kind()) {
            case RANGE ->
                ranges.look(
                        beat,
                        policy,
                        new RangeJudge(requireNonNull(policy.rule().limits()), patience));
            case SILENCE -> ailments.silence(outages);
            case LOW_BATTERY -> ailments.lowBattery();
            case LOST_PROBE -> ailments.lostProbe();
            case DRIFT -> ailments.drift();
            case OWN_LIMIT, QUIET_CONNECTION ->
                throw new IllegalArgumentException(
                        "No policy is of the kind " + policy.rule().kind());
        }
    }

    private static boolean isBreach(Finding.Limit report) {
        return report.state() == Finding.Limit.State.LOW || report.state() == Finding.Limit.State.HIGH;
    }

    private static boolean covers(Policy policy, Finding.Limit report) {
        Limits limits = policy.rule().limits();
        return limits != null
                && report.value() != null
                && limits.metric() == report.metric()
                && limits.covers(report.channel());
    }
}
