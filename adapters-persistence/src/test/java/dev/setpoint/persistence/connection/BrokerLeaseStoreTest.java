package dev.setpoint.persistence.connection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import dev.setpoint.persistence.Engine;
import dev.setpoint.persistence.StoreTest;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class BrokerLeaseStoreTest extends StoreTest {
    private final UUID first = uniqueId();
    private final UUID second = uniqueId();

    @Test
    void onTheEmbeddedDatabaseNobodyWaitsForAnother() {
        assertThat(List.of(take(first, 0), take(second, 1))).containsExactly(true, engine == Engine.H2);
    }

    @Test
    void aLeasePassesOnWhenItRunsOutOrIsGivenUp() {
        assumeThat(engine).isEqualTo(Engine.POSTGRESQL);
        assertThat(List.of(
                        take(first, 0),
                        take(second, 14),
                        take(first, 14),
                        take(second, 28),
                        take(second, 29),
                        take(first, 30)))
                .containsExactly(true, false, true, false, true, false);

        write(() -> stores.connections().leases().release(acme, connection, first));
        assertThat(take(first, 31)).isFalse();
        write(() -> stores.connections().leases().release(acme, connection, second));
        assertThat(take(first, 31)).isTrue();
    }

    @Test
    void ofNodesThatAskTogetherOneGetsIt() {
        assumeThat(engine).isEqualTo(Engine.POSTGRESQL);
        assertThat(together(6, node -> take(new UUID(1, node), 0))).containsOnlyOnce(true);
        assertThat(together(6, node -> take(new UUID(2, node), 15))).containsOnlyOnce(true);
    }

    private boolean take(UUID node, int second) {
        return call(() -> stores.connections()
                .leases()
                .take(acme, connection, node, NOW.plusSeconds(second), NOW.plusSeconds(second + 15)));
    }
}
