package dev.setpoint.domain.alarm;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.driver.Finding;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns devices' own alarm reports into alarms. Reports come twice and out of order, so only their times count. */
public final class DeviceAlarms {
    /** The device's own word that all is normal gets this long to arrive, before an inference stands in for it. */
    private static final Duration OWN_WORD_FIRST = Duration.ofMinutes(30);

    private final AlarmStore store;

    public DeviceAlarms(AlarmStore store) {
        this.store = store;
    }

    /** Takes the reports of one message, within the transaction that holds the device. */
    public void take(TenantId tenant, DeviceKey device, List<Finding.Limit> reports) {
        for (Finding.Limit report : reports) {
            Watch watch = new Watch(device, report.channel(), report.metric());
            switch (report.state()) {
                case LOW, HIGH -> breach(tenant, watch, report);
                case NORMAL -> normal(tenant, watch, report.at());
                case QUIET -> {}
            }
        }
        if (reports.stream().anyMatch(report -> report.state() == Finding.Limit.State.QUIET)) {
            store.open(tenant, device).forEach(alarm -> clearIfQuiet(tenant, alarm, reports));
        }
    }

    private void breach(TenantId tenant, Watch watch, Finding.Limit report) {
        Breach breach = new Breach(report.at(), report.state() == Finding.Limit.State.HIGH, report.value());
        store.addBreach(tenant, watch, breach);
        Instant end = store.firstNormalFrom(tenant, watch, report.at()).orElse(null);
        store.save(
                tenant,
                store.firstFrom(tenant, watch, report.at())
                        .filter(alarm -> Objects.equals(alarm.clearedAt(), end))
                        .map(alarm -> alarm.breached(breach))
                        .orElseGet(() -> Alarm.raised(UUID.randomUUID(), watch, breach, end)));
    }

    private void normal(TenantId tenant, Watch watch, Instant at) {
        store.addNormal(tenant, watch, at);
        store.firstFrom(tenant, watch, at)
                .filter(alarm -> !alarm.raisedAt().isAfter(at))
                .ifPresent(alarm -> {
                    if (alarm.lastBreachAt().isAfter(at)) {
                        split(tenant, alarm, at);
                    } else {
                        store.save(tenant, alarm.cleared(at));
                    }
                });
    }

    /** What looked like one excursion was two. */
    private void split(TenantId tenant, Alarm alarm, Instant normalAt) {
        Watch watch = alarm.watch();
        List<Breach> breaches = store.breaches(tenant, watch, alarm.raisedAt(), alarm.lastBreachAt());
        int before = (int) breaches.stream()
                .filter(breach -> !breach.at().isAfter(normalAt))
                .count();
        store.save(tenant, excursion(alarm.id(), watch, breaches.subList(0, before), normalAt));
        store.save(
                tenant,
                excursion(UUID.randomUUID(), watch, breaches.subList(before, breaches.size()), alarm.clearedAt()));
    }

    private static Alarm excursion(UUID id, Watch watch, List<Breach> breaches, @Nullable Instant clearedAt) {
        Alarm alarm = Alarm.raised(id, watch, breaches.get(0), clearedAt);
        for (Breach breach : breaches) {
            alarm = alarm.breached(breach);
        }
        return alarm;
    }

    private void clearIfQuiet(TenantId tenant, Alarm alarm, List<Finding.Limit> reports) {
        reports.stream()
                .filter(report -> report.state() == Finding.Limit.State.QUIET
                        && report.channel() == alarm.watch().channel()
                        && report.metric() == alarm.watch().metric()
                        && report.at().isAfter(alarm.lastBreachAt().plus(OWN_WORD_FIRST)))
                .findFirst()
                .ifPresent(report -> normal(tenant, alarm.watch(), report.at()));
    }
}
