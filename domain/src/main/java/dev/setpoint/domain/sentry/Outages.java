package dev.setpoint.domain.sentry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmBook;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.connection.HealthStore;
import dev.setpoint.domain.device.Criterion;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.device.DeviceFilter;
import dev.setpoint.domain.device.FleetStore;
import dev.setpoint.domain.policy.Policy;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.vigil.Excursion;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** Tells whether a device is silent because its whole connection is, and raises one alarm about that instead. */
final class Outages {
    /** Fewer silent devices are as likely to have failed each on its own, and are no flood. */
    private static final int MIN_DEVICES = 3;

    private final AlarmStore alarms;
    private final AlarmBook book;
    private final HealthStore health;
    private final FleetStore fleet;

    Outages(AlarmStore alarms, AlarmBook book, HealthStore health, FleetStore fleet) {
        this.alarms = alarms;
        this.book = book;
        this.health = health;
        this.fleet = fleet;
    }

    /**
     * Returns until when a silent device is or was excused. After an outage it gets its usual time to be heard again.
     *
     * @param threshold how long it goes unheard before it counts as silent
     */
    Optional<Instant> excuse(Policy policy, Device device, Duration threshold, Instant now) {
        TenantId tenant = device.tenant();
        UUID connection = device.registration().connection();
        Optional<Alarm> last = alarms.newestOfConnection(tenant, connection);
        Optional<Instant> excused =
                last.map(alarm -> requireNonNullElse(alarm.clearedAt(), now).plus(threshold));
        if (excused.filter(now::isBefore).isPresent()) {
            return excused;
        }
        Instant since = quietSince(device, threshold, now)
                .or(() -> unwatchedSince(device, now))
                .orElse(null);
        if (since == null) {
            return excused;
        }
        // The id follows from that of the outage before, so that two nodes raise one alarm.
        UUID id = UUID.nameUUIDFromBytes(
                last.map(Alarm::id).orElse(connection).toString().getBytes(UTF_8));
        Topic topic = new Topic(
                Topic.Kind.QUIET_CONNECTION,
                null,
                connection,
                Reading.OWN_CHANNEL,
                null,
                policy.id(),
                policy.rule().name(),
                Severity.CRITICAL);
        book.add(tenant, Alarm.of(topic, new Excursion(id, since, null, null, now, null), Alarm.Hindsight.NONE));
        return Optional.of(now.plus(threshold));
    }

    private Optional<Instant> quietSince(Device device, Duration threshold, Instant now) {
        return Optional.ofNullable(
                        health.of(device.tenant(), device.registration().connection())
                                .lastEventAt())
                .filter(last -> !now.isBefore(last.plus(threshold.dividedBy(2)))
                        && manyFallSilent(device, last, now.plus(threshold)));
    }

    /** When Setpoint itself was down, the first event after its start must not hide that the connection was unheard. */
    private Optional<Instant> unwatchedSince(Device device, Instant now) {
        return Optional.ofNullable(device.vitals().vigil().dueAt())
                .filter(due -> due.plus(Sentry.CLOCK_ERROR).isBefore(now))
                .flatMap(due -> device.lastSeen())
                .filter(heard -> manyFallSilent(device, heard, now));
    }

    private boolean manyFallSilent(Device device, Instant after, Instant until) {
        return silentBy(device, until) - silentBy(device, after) >= MIN_DEVICES;
    }

    private long silentBy(Device device, Instant at) {
        return fleet.count(
                device.tenant(),
                DeviceFilter.of(
                        new Criterion.OnConnection(device.registration().connection()), new Criterion.SilentAt(at)));
    }
}
