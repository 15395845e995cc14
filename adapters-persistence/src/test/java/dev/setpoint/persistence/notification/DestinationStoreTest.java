package dev.setpoint.persistence.notification;

import static dev.setpoint.persistence.schema.Tables.DESTINATION;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.forward.ForwardStore;
import dev.setpoint.domain.forward.Forwarded;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.Endpoint;
import dev.setpoint.domain.notice.Manners;
import dev.setpoint.domain.timing.WeeklySpan;
import dev.setpoint.persistence.schema.tables.records.DestinationRecord;
import dev.setpoint.persistence.sql.Sql;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DestinationStoreTest extends WithOutbox {
    @Test
    void aDestinationReadsBackAndItsSecretsAreEncrypted() {
        Manners manners = new Manners(
                Set.of(Manners.FollowUp.CLEARED),
                List.of(new WeeklySpan(Set.of(DayOfWeek.MONDAY), LocalTime.of(22, 0), LocalTime.of(6, 0))),
                null);
        Destination hook = new Destination(
                acme,
                uniqueId(),
                "Hook",
                Destination.Kind.WEBHOOK,
                List.of(),
                "example.com",
                manners,
                new Selector(Set.of(), Map.of("site", "north"), null, null, null),
                false);
        Endpoint endpoint = new Endpoint(new Secret("https://example.com/hidden"), new Secret("hidden key"), null);

        write(() -> {
            own.destinations().save(hook, endpoint);
            own.destinations().save(desk, null);
            own.destinations().remove(globex, hook.id());
        });

        assertThat(own.destinations().list(acme)).containsExactly(desk, hook);
        assertThat(own.destinations().endpoint(acme, hook.id())).contains(endpoint);
        assertThat(own.destinations().endpoint(acme, desk.id())).isEmpty();
        assertThat(own.destinations().endpoint(globex, hook.id())).isEmpty();
        DestinationRecord row = engine.bean(Sql.class).read().fetchSingle(DESTINATION, DESTINATION.ID.eq(hook.id()));
        assertThat(row.getDocument() + new String(row.getEndpoint(), ISO_8859_1))
                .doesNotContain("hidden");
    }

    @Test
    void readingsRipenByAgeOrNumberAndAreTakenInOrder() {
        List<Forwarded> readings = IntStream.range(0, 5)
                .mapToObj(number -> new Forwarded(
                        new DeviceId("A840410000000001"),
                        "Van",
                        number == 0 ? null : connection,
                        number,
                        NOW,
                        Measurement.EMPTY.with(Metric.TEMPERATURE, new BigDecimal("-20.50")),
                        number == 1))
                .toList();
        ForwardStore forwards = own.forwards();
        write(() -> {
            forwards.add(lane, readings.subList(0, 3), NOW);
            forwards.add(lane, readings.subList(3, 4), NOW);
            forwards.add(lane, readings.subList(4, 5), NOW);
        });

        assertThat(forwards.ripe(6, NOW.minusMillis(1))).doesNotContain(lane);
        assertThat(forwards.ripe(5, NOW.minusMillis(1))).contains(lane);
        assertThat(forwards.ripe(6, NOW)).contains(lane);
        assertThat(call(() -> forwards.take(foreignLane, 9))).isEmpty();
        assertThat(call(() -> forwards.take(lane, 2))).isEqualTo(readings.subList(0, 3));
        assertThat(call(() -> forwards.take(lane, 2))).isEqualTo(readings.subList(3, 5));
        assertThat(forwards.ripe(1, NOW)).doesNotContain(lane);
    }
}
