package dev.setpoint.persistence.alarm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmQuery;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.domain.vigil.Excursion;
import dev.setpoint.domain.vigil.Side;
import dev.setpoint.persistence.StoreTest;
import dev.setpoint.persistence.TestDevice;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class AlarmStoreTest extends StoreTest {
    private static final UUID POLICY = new UUID(7, 7);

    @Test
    void anAlarmIsAddedOnceAndKeepsItsFirstAcknowledgementThroughChanges() {
        Alarm open = alarm(add(device(1)), Severity.CRITICAL, 0, null);
        var word = new Alarm.Acknowledgement("ann", minute(20), "Tür offen");
        Alarm closed = open.closed(minute(30), "Why").corrected();

        assertThat(call(() -> List.of(store().add(acme, open), store().add(acme, open))))
                .containsExactly(true, false);
        assertThat(store().find(acme, open.id())).contains(new AlarmStore.Listed(open, TestDevice.id(1), "Sensor 1"));
        assertThat(call(() -> List.of(
                        store().acknowledge(globex, open.id(), word),
                        store().acknowledge(acme, open.id(), word),
                        store().acknowledge(acme, open.id(), new Alarm.Acknowledgement("bob", NOW, "")))))
                .containsExactly(false, true, false);
        write(() -> store().update(acme, closed));

        Alarm stored = store().find(acme, open.id()).orElseThrow().alarm();
        assertThat(stored)
                .usingRecursiveComparison()
                .ignoringFields("acknowledgement")
                .isEqualTo(closed);
        assertThat(stored.acknowledgement()).isEqualTo(word);
        assertThat(store().find(globex, open.id())).isEmpty();
    }

    @Test
    void eachFilterNarrowsTheList() {
        DeviceKey first = add(device(1));
        Alarm old = alarm(first, Severity.INFO, 0, minute(30));
        Alarm open = alarm(add(device(2)), Severity.CRITICAL, 60, null);
        write(() -> {
            List.of(old, open).forEach(alarm -> store().add(acme, alarm));
            store().acknowledge(acme, old.id(), new Alarm.Acknowledgement("ann", NOW, ""));
        });

        assertThat(ids(AlarmQuery.ALL)).containsExactly(open.id(), old.id());
        assertThat(ids(AlarmQuery.in(Alarm.State.OPEN))).containsExactly(open.id());
        assertThat(ids(AlarmQuery.ALL.of(TestDevice.id(1)))).containsExactly(old.id());
        assertThat(ids(AlarmQuery.ALL.within(new TimeRange(minute(30), minute(59)))))
                .containsExactly(old.id());
        assertThat(ids(AlarmQuery.ALL.within(new TimeRange(minute(900), null)))).containsExactly(open.id());
        assertThat(ids(new AlarmQuery(null, false, null, POLICY, null, TimeRange.ALWAYS)))
                .containsExactly(open.id());
        assertThat(ids(new AlarmQuery(null, null, null, null, Severity.INFO, TimeRange.ALWAYS)))
                .containsExactly(old.id());
        assertThat(ids(new AlarmQuery(null, null, null, uniqueId(), null, TimeRange.ALWAYS)))
                .isEmpty();
        assertThat(store().during(acme, first, TimeRange.ALWAYS))
                .extracting(Alarm::id)
                .containsExactly(old.id());
    }

    @Test
    void aConnectionIsRevivedByAnEventAfterItsAlarmBegan() {
        Alarm quiet = Alarm.of(
                new Topic(
                        Topic.Kind.QUIET_CONNECTION,
                        null,
                        connection,
                        0,
                        null,
                        POLICY,
                        "Silent device",
                        Severity.CRITICAL),
                new Excursion(uniqueId(), NOW, null, null, minute(45), null),
                Alarm.Hindsight.NONE);
        write(() -> {
            store().add(acme, quiet);
            stores.connections().health().recordEvent(acme, connection, NOW);
            stores.connections().health().recordEvent(globex, connection, minute(50));
        });
        assertThat(store().revivedConnections())
                .extracting(AlarmStore.Revived::tenant)
                .doesNotContain(acme, globex);

        write(() -> stores.connections().health().recordEvent(acme, connection, minute(90)));

        assertThat(store().revivedConnections()).contains(new AlarmStore.Revived(acme, quiet, minute(90)));
        assertThat(store().newestOfConnection(acme, connection)).contains(quiet);
        assertThat(store().find(acme, quiet.id())).contains(new AlarmStore.Listed(quiet, null, "Cold store"));
    }

    private AlarmStore store() {
        return stores.alarms();
    }

    private List<UUID> ids(AlarmQuery query) {
        Page<AlarmStore.Listed> page = store().list(acme, query, ALL);
        assertThat(page.total()).isEqualTo(page.items().size());
        return page.items().stream().map(listed -> listed.alarm().id()).toList();
    }

    private static Alarm alarm(DeviceKey device, Severity severity, int since, Instant end) {
        return Alarm.of(
                new Topic(Topic.Kind.RANGE, device, null, 3, Metric.TEMPERATURE, POLICY, "Fridges", severity),
                new Excursion(uniqueId(), minute(since), Side.HIGH, new BigDecimal("12.50"), minute(since + 15), end),
                Alarm.Hindsight.NONE);
    }

    private static Instant minute(int minute) {
        return NOW.plusSeconds(60L * minute);
    }
}
