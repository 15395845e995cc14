package dev.setpoint.domain.alarm;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.domain.vigil.Excursion;
import dev.setpoint.domain.vigil.Side;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns devices' own alarm reports into alarms. Reports come twice and out of order, so only their times count. */
public final class DeviceAlarms {
    /** The device's own word that all is normal gets this long to arrive, before an inference stands in for it. */
    private static final Duration OWN_WORD_FIRST = Duration.ofMinutes(30);

    private final AlarmStore store;
    private final AlarmBook book;

    public DeviceAlarms(AlarmStore store, AlarmBook book) {
        this.store = store;
        this.book = book;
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
        List<Finding.Limit> quiet = reports.stream()
                .filter(report -> report.state() == Finding.Limit.State.QUIET)
                .toList();
        if (!quiet.isEmpty()) {
            store.during(tenant, device, new TimeRange(quiet.get(0).at(), null)).stream()
                    .filter(alarm -> alarm.state() == Alarm.State.OPEN)
                    .forEach(alarm -> quiet.forEach(report -> clearIfQuiet(
                            tenant, alarm, new Watch(device, report.channel(), report.metric()), report.at())));
        }
    }

    /** Closes those of a device that is out of service, and so will never report their end. */
    public void closeAll(TenantId tenant, DeviceKey device, Instant now, String why) {
        store.during(tenant, device, new TimeRange(now, null)).stream()
                .filter(alarm ->
                        alarm.state() == Alarm.State.OPEN && alarm.topic().kind() == Topic.Kind.OWN_LIMIT)
                .forEach(alarm -> book.change(tenant, alarm, alarm.closed(now, why)));
    }

    private void breach(TenantId tenant, Watch watch, Finding.Limit report) {
        store.addBreach(
                tenant, watch, new Breach(report.at(), report.state() == Finding.Limit.State.HIGH, report.value()));
        retellAround(tenant, watch, report.at());
    }

    private void normal(TenantId tenant, Watch watch, Instant at) {
        store.addNormal(tenant, watch, at);
        retellAround(tenant, watch, at);
    }

    private void clearIfQuiet(TenantId tenant, Alarm alarm, Watch watch, Instant at) {
        if (alarm.topic().equals(Topic.ownLimit(watch))
                && store.breaches(tenant, watch, new TimeRange(at.minus(OWN_WORD_FIRST), null))
                        .isEmpty()) {
            normal(tenant, watch, at);
        }
    }

    /** A report can lengthen, end or split an alarm, but never joins two. So each alarm keeps the excursion it starts in. */
    private void retellAround(TenantId tenant, Watch watch, Instant at) {
        List<Alarm> known = store.during(tenant, watch.device(), new TimeRange(at, null)).stream()
                .filter(alarm -> alarm.topic().equals(Topic.ownLimit(watch)))
                .toList();
        Instant from = known.stream().map(Alarm::startedAt).reduce(at, Times::earlier);
        while (true) {
            Instant end = store.firstNormalFrom(tenant, watch, from).orElse(null);
            for (Excursion excursion : excursions(store.breaches(tenant, watch, new TimeRange(from, end)), end)) {
                known.stream()
                        .filter(alarm -> startsWithin(alarm, excursion))
                        .findFirst()
                        .ifPresentOrElse(
                                alarm -> retell(tenant, alarm, excursion), () -> raise(tenant, watch, excursion));
            }
            if (end == null || end.isAfter(at)) {
                return;
            }
            from = end.plusMillis(1);
        }
    }

    private static boolean startsWithin(Alarm alarm, Excursion excursion) {
        Instant end = excursion.endedAt();
        return !alarm.startedAt().isBefore(excursion.since())
                && (end == null || !alarm.startedAt().isAfter(end));
    }

    private void raise(TenantId tenant, Watch watch, Excursion excursion) {
        Alarm.Hindsight hindsight =
                excursion.endedAt() == null ? Alarm.Hindsight.NONE : Alarm.Hindsight.FOUND_AFTERWARDS;
        book.add(tenant, Alarm.of(Topic.ownLimit(watch), excursion, hindsight));
    }

    /** A device has waited out its own delay, so its alarm is raised as it starts. */
    private void retell(TenantId tenant, Alarm alarm, Excursion excursion) {
        book.change(
                tenant,
                alarm,
                new Alarm(
                        alarm.id(),
                        alarm.topic(),
                        excursion.side(),
                        excursion.since(),
                        excursion.since(),
                        excursion.peak(),
                        excursion.endedAt(),
                        alarm.hindsight(),
                        alarm.note(),
                        alarm.acknowledgement()));
    }

    /** From too high to too low a device has passed through the range, whether or not it said so. */
    private static List<Excursion> excursions(List<Breach> breaches, @Nullable Instant end) {
        List<Excursion> excursions = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= breaches.size(); next++) {
            boolean last = next == breaches.size();
            if (last || breaches.get(next).high() != breaches.get(first).high()) {
                excursions.add(excursion(
                        breaches.subList(first, next),
                        last ? end : breaches.get(next).at().minusMillis(1)));
                first = next;
            }
        }
        return excursions;
    }

    private static Excursion excursion(List<Breach> ofOneSide, @Nullable Instant end) {
        Side side = ofOneSide.get(0).high() ? Side.HIGH : Side.LOW;
        BigDecimal peak = ofOneSide.stream()
                .flatMap(breach -> Stream.ofNullable(breach.value()))
                .reduce(side::further)
                .orElse(null);
        Instant start = ofOneSide.get(0).at();
        return new Excursion(UUID.randomUUID(), start, side, peak, start, end);
    }
}
