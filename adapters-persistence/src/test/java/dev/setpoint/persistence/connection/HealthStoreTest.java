package dev.setpoint.persistence.connection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.connection.ConnectionHealth;
import dev.setpoint.domain.connection.HealthStore;
import dev.setpoint.domain.connection.PaceStore;
import dev.setpoint.persistence.StoreTest;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class HealthStoreTest extends StoreTest {
    private HealthStore health() {
        return stores.connections().health();
    }

    @Test
    void theLastErrorOutlivesTheTrouble() {
        var outage = new ConnectionHealth.Incident(NOW, "Down");
        write(() -> health().recordOutage(acme, connection, outage, 2, NOW.plusSeconds(30)));
        assertThat(health().of(acme, connection)).isEqualTo(new ConnectionHealth(null, "Down", null, outage, 2, null));

        write(() -> health().recordRecovery(acme, connection, true));

        assertThat(health().of(acme, connection)).isEqualTo(new ConnectionHealth(null, null, null, outage, 0, null));
        assertThat(health().of(globex, connection)).isEqualTo(ConnectionHealth.NEW);
    }

    @Test
    void anEventEndsTheWaitForEventsAndTheNewestIsKept() {
        write(() -> {
            health().recordEventTrouble(acme, connection, NOW, "Disabled");
            health().recordConfirmationToken(acme, connection, "token");
        });
        assertThat(health().of(acme, connection).confirmationToken()).isEqualTo("token");

        write(() -> {
            health().recordEvent(acme, connection, NOW);
            health().recordEvent(acme, connection, NOW.minusSeconds(1));
        });

        assertThat(health().of(acme, connection))
                .isEqualTo(
                        new ConnectionHealth(NOW, null, null, new ConnectionHealth.Incident(NOW, "Disabled"), 0, null));
    }

    @Test
    void aQuietWebhookIsListedUntilItHasBeenChecked() {
        Instant since = NOW.plusSeconds(60);
        UUID heard = addConnection(acme);
        write(() -> health().recordEvent(acme, heard, since));

        write(() -> health().recordEventTrouble(globex, connection, since, null));

        assertThat(stores.connections().connections().goneQuiet(since, 1000))
                .contains(connection(acme, connection))
                .doesNotContain(connection(globex, connection), connection(acme, heard));
    }

    @Test
    void downlinksAreCountedFromAnyQuarterOfAnHour() {
        Instant quarter = Instant.parse("2026-10-25T00:30:00Z");
        together(
                4,
                thread -> call(() -> {
                    health().countDownlinks(acme, connection, NOW, 2);
                    return thread;
                }));
        write(() -> health().countDownlinks(acme, connection, quarter.minusSeconds(1), 100));

        assertThat(health().downlinksSince(acme, connection, quarter)).isEqualTo(8);
        assertThat(health().downlinksSince(globex, connection, quarter)).isZero();
    }

    @Test
    void aPaceIsBookedByOneAtATime() {
        PaceStore paces = stores.connections().paces();
        together(
                4,
                thread -> call(() -> {
                    paces.save(
                            acme,
                            Map.of(
                                    "gateway",
                                    paces.lock(acme, Set.of("gateway", "other"))
                                            .get("gateway")
                                            .plusSeconds(1)));
                    return thread;
                }));

        assertThat(call(() -> paces.lock(acme, Set.of("gateway")))).containsEntry("gateway", Instant.ofEpochSecond(4));
        assertThat(call(() -> paces.lock(globex, Set.of("gateway")))).containsEntry("gateway", Instant.EPOCH);
    }
}
