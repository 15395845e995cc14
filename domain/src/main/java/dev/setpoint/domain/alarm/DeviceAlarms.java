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
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
        Side side = report.state() == Finding.Limit.State.HIGH ? Side.HIGH : Side.LOW;
        // From too high to too low it has passed through the range, whether or not it said so.
        if (firstFrom(tenant, watch, report.at())
                .filter(alarm -> alarm.side() != side && alarm.startedAt().isBefore(report.at()))
                .isPresent()) {
            normal(tenant, watch, report.at().minusMillis(1));
        }
        store.addBreach(tenant, watch, new Breach(report.at(), side == Side.HIGH, report.value()));
        Instant end = store.firstNormalFrom(tenant, watch, report.at()).orElse(null);
        firstFrom(tenant, watch, report.at())
                .filter(alarm -> Objects.equals(alarm.clearedAt(), end))
                .ifPresentOrElse(
                        alarm -> retell(tenant, watch, alarm, Times.earlier(report.at(), alarm.startedAt()), end),
                        () -> raise(tenant, watch, report.at(), end));
    }

    private void normal(TenantId tenant, Watch watch, Instant at) {
        store.addNormal(tenant, watch, at);
        firstFrom(tenant, watch, at)
                .filter(alarm -> !alarm.startedAt().isAfter(at) && !at.equals(alarm.clearedAt()))
                .ifPresent(alarm -> {
                    retell(tenant, watch, alarm, alarm.startedAt(), at);
                    // What looked like one excursion may have been two.
                    raise(tenant, watch, at.plusMillis(1), alarm.clearedAt());
                });
    }

    private void clearIfQuiet(TenantId tenant, Alarm alarm, Watch watch, Instant at) {
        if (alarm.topic().equals(Topic.ownLimit(watch))
                && store.breaches(tenant, watch, new TimeRange(at.minus(OWN_WORD_FIRST), null))
                        .isEmpty()) {
            normal(tenant, watch, at);
        }
    }

    private void raise(TenantId tenant, Watch watch, Instant from, @Nullable Instant end) {
        excursion(tenant, watch, from, end)
                .ifPresent(excursion -> book.add(
                        tenant,
                        Alarm.of(
                                Topic.ownLimit(watch),
                                excursion,
                                end == null ? Alarm.Hindsight.NONE : Alarm.Hindsight.FOUND_AFTERWARDS)));
    }

    /** A device has waited out its own delay, so its alarm is raised as it starts. */
    private void retell(TenantId tenant, Watch watch, Alarm alarm, Instant from, @Nullable Instant end) {
        excursion(tenant, watch, from, end)
                .ifPresent(excursion -> book.change(
                        tenant,
                        alarm,
                        new Alarm(
                                alarm.id(),
                                alarm.topic(),
                                excursion.side(),
                                excursion.since(),
                                excursion.since(),
                                excursion.peak(),
                                end,
                                alarm.hindsight(),
                                alarm.note(),
                                alarm.acknowledgement())));
    }

    /** Sums up the stored reports of a stretch. The newest says which side it is on. */
    private Optional<Excursion> excursion(TenantId tenant, Watch watch, Instant from, @Nullable Instant end) {
        List<Breach> breaches = store.breaches(tenant, watch, new TimeRange(from, end));
        if (breaches.isEmpty()) {
            return Optional.empty();
        }
        boolean high = breaches.get(breaches.size() - 1).high();
        Side side = high ? Side.HIGH : Side.LOW;
        BigDecimal peak = breaches.stream()
                .filter(breach -> breach.high() == high)
                .flatMap(breach -> Stream.ofNullable(breach.value()))
                .reduce(side::further)
                .orElse(null);
        Instant start = breaches.get(0).at();
        return Optional.of(new Excursion(UUID.randomUUID(), start, side, peak, start, end));
    }

    private Optional<Alarm> firstFrom(TenantId tenant, Watch watch, Instant at) {
        return store.during(tenant, watch.device(), new TimeRange(at, null)).stream()
                .filter(alarm -> alarm.topic().equals(Topic.ownLimit(watch)))
                .findFirst();
    }
}
