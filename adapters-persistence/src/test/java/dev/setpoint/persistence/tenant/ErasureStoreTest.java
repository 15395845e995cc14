package dev.setpoint.persistence.tenant;

import static dev.setpoint.persistence.schema.Tables.TENANT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.AuditEntry;
import dev.setpoint.domain.command.Command;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.command.Order;
import dev.setpoint.domain.command.Purpose;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.domain.tenant.Retention;
import dev.setpoint.persistence.StoreTest;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Test;

class ErasureStoreTest extends StoreTest {
    @Test
    void aTenantGoesInBoundedStepsFromEveryTableAndAlone() {
        DeviceKey theirs = withHistory(globex);
        withHistory(acme);

        int steps = 1;
        while (!call(() -> stores.erasure().eraseTenant(acme, 4))) {
            steps++;
        }

        assertThat(steps).isGreaterThan(3);
        assertThat(stores.tenants().find(acme)).isEmpty();
        DSLContext sql = engine.bean(DSLContext.class);
        assertThat(TENANT.getSchema().getTables())
                .filteredOn(table -> table.field("tenant_id") != null)
                .hasSizeGreaterThan(30)
                .allSatisfy(table -> assertThat(sql.fetchCount(
                                table, table.field("tenant_id", String.class).eq(acme.value())))
                        .isZero());
        assertThat(readings(globex, theirs)).hasSize(10);
    }

    @Test
    void historyGoesUpToATimeAndOpenCommandsStay() {
        DeviceKey theirs = withHistory(globex);
        DeviceKey device = withHistory(acme);
        Command open = Command.queued(order());
        write(() -> stores.commands()
                .save(acme, Map.of(device, List.of(open, Command.queued(order()).in(CommandStatus.ANSWERED)))));

        assertThat(call(() -> stores.erasure().withReadingsBefore(acme, List.of(device, theirs), NOW.plusSeconds(6))))
                .containsExactly(device);
        assertThat(Stream.generate(() -> call(() -> stores.erasure()
                                .takeReadings(acme, List.of(device), NOW.plusSeconds(6), 4)
                                .size()))
                        .limit(2))
                .containsExactly(4, 2);
        assertThat(call(() -> stores.erasure().withReadingsBefore(acme, List.of(device), NOW.plusSeconds(6))))
                .isEmpty();
        assertThat(call(() ->
                        stores.erasure().erase(Retention.Part.COMMANDS, acme, List.of(device), NOW.plusSeconds(6), 4)))
                .isOne();
        assertThat(readings(acme, device)).map(Reading::at).hasSize(4).endsWith(NOW.plusSeconds(6));
        assertThat(stores.commands().list(acme, device, ALL).items()).containsExactly(open);
        assertThat(readings(globex, theirs)).hasSize(10);
    }

    private DeviceKey withHistory(TenantId tenant) {
        DeviceKey device = add(device(tenant, 1));
        write(() -> {
            stores.readings()
                    .add(
                            tenant,
                            IntStream.range(0, 10)
                                    .mapToObj(second -> new Reading(
                                            device,
                                            0,
                                            NOW.plusSeconds(second),
                                            Measurement.EMPTY.with(Metric.TEMPERATURE, BigDecimal.ONE),
                                            NOW))
                                    .toList());
            stores.audit().append(new AuditEntry(tenant, NOW, "ann", "device.register", "A1", "", "", ""));
        });
        return device;
    }

    private static Order order() {
        return new Order(uniqueId(), new Purpose.VersionRequest(), "ann", "Asked", NOW, NOW.plusSeconds(60));
    }

    private List<Reading> readings(TenantId tenant, DeviceKey device) {
        return stores.readings().list(tenant, device, TimeRange.ALWAYS, null, 100);
    }
}
