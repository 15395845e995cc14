package dev.setpoint.persistence.alarm;

import static dev.setpoint.domain.driver.Finding.Limit.State.HIGH;
import static dev.setpoint.domain.driver.Finding.Limit.State.LOW;
import static dev.setpoint.domain.driver.Finding.Limit.State.NORMAL;
import static dev.setpoint.domain.driver.Finding.Limit.State.QUIET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmBook;
import dev.setpoint.domain.alarm.AlarmQuery;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.alarm.DeviceAlarms;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.vigil.Side;
import dev.setpoint.persistence.StoreTest;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DeviceAlarmsTest extends StoreTest {
    private int devices;

    @Test
    void repeatsMakeOneAlarmWithItsPeak() {
        assertThat(alarmsAfter(
                        List.of(report(HIGH, 1, 9), report(HIGH, 2, 12), report(HIGH, 3, 10), report(NORMAL, 4, 5))))
                .extracting(Alarm::raisedAt, Alarm::clearedAt, Alarm::peak, Alarm::side)
                .containsExactly(tuple(minute(1), minute(4), new BigDecimal("12.00"), Side.HIGH));
    }

    @Test
    void reportsGiveTheSameAlarmsInAnyOrderAndHoweverOften() {
        List<Finding.Limit> reports = new ArrayList<>(List.of(
                report(HIGH, 1, 9),
                report(NORMAL, 2, 5),
                report(LOW, 3, -1),
                report(NORMAL, 4, 5),
                report(HIGH, 5, 14),
                report(HIGH, 6, 11)));
        reports.addAll(List.copyOf(reports));
        Random seeded = new Random(601);

        for (int round = 0; round < 20; round++) {
            Collections.shuffle(reports, seeded);

            assertThat(alarmsAfter(reports))
                    .as("%s", reports)
                    .extracting(
                            Alarm::raisedAt,
                            Alarm::clearedAt,
                            Alarm::side,
                            alarm -> alarm.peak().intValue())
                    .containsExactly(
                            tuple(minute(5), null, Side.HIGH, 14),
                            tuple(minute(3), minute(4), Side.LOW, -1),
                            tuple(minute(1), minute(2), Side.HIGH, 9));
        }
    }

    @Test
    void aChangeOfSideEndsAnAlarmInAnyOrder() {
        List<Finding.Limit> reports = new ArrayList<>(
                List.of(report(HIGH, 1, 9), report(HIGH, 2, 12), report(LOW, 3, -1), report(LOW, 4, -3)));
        Random seeded = new Random(602);
        for (int round = 0; round < 12; round++) {
            Collections.shuffle(reports, seeded);

            assertThat(alarmsAfter(reports))
                    .as("%s", reports)
                    .extracting(Alarm::raisedAt, Alarm::clearedAt, Alarm::side)
                    .containsExactly(
                            tuple(minute(3), null, Side.LOW),
                            tuple(minute(1), minute(3).minusMillis(1), Side.HIGH));
        }
    }

    @Test
    void aQuietReadingEndsAnAlarmOnlyOnceTheDevicesOwnWordIsOverdue() {
        assertThat(alarmsAfter(List.of(report(HIGH, 1, 9), report(QUIET, 20, 5))))
                .extracting(Alarm::state)
                .containsExactly(Alarm.State.OPEN);
        assertThat(alarmsAfter(List.of(report(HIGH, 1, 9), report(QUIET, 40, 5))))
                .extracting(Alarm::clearedAt)
                .containsExactly(minute(40));
    }

    @Test
    void eachSlotAndQuantityHasItsOwnAlarm() {
        assertThat(alarmsAfter(List.of(
                        report(HIGH, 1, 9),
                        new Finding.Limit(2, Metric.TEMPERATURE, NORMAL, minute(2), null),
                        new Finding.Limit(1, Metric.HUMIDITY, NORMAL, minute(2), null))))
                .extracting(Alarm::state)
                .containsExactly(Alarm.State.OPEN);
        assertThat(stores.alarms()
                        .list(acme, AlarmQuery.in(Alarm.State.CLEARED), ALL)
                        .total())
                .isZero();
        assertThat(stores.alarms().list(globex, AlarmQuery.ALL, ALL).total()).isZero();
    }

    private List<Alarm> alarmsAfter(List<Finding.Limit> reports) {
        DeviceKey key = add(device(++devices));
        write(() -> new DeviceAlarms(stores.alarms(), new AlarmBook(stores.alarms(), (tenant, alarm, event) -> {}))
                .take(acme, key, reports));
        return stores.alarms().list(acme, AlarmQuery.ALL, ALL).items().stream()
                .map(AlarmStore.Listed::alarm)
                .filter(alarm -> key.equals(alarm.topic().device()))
                .toList();
    }

    private static Finding.Limit report(Finding.Limit.State state, int minute, int celsius) {
        return new Finding.Limit(1, Metric.TEMPERATURE, state, minute(minute), BigDecimal.valueOf(celsius));
    }

    private static Instant minute(int minute) {
        return NOW.plusSeconds(60L * minute);
    }
}
