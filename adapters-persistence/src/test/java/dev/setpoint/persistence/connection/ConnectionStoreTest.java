package dev.setpoint.persistence.connection;

import static dev.setpoint.persistence.schema.Tables.CONNECTION;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionHealth;
import dev.setpoint.domain.discovery.DiscoveredDevice;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.persistence.StoreTest;
import dev.setpoint.persistence.TestDevice;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Test;

class ConnectionStoreTest extends StoreTest {

    @Test
    void connectionsAreListedOldestFirstWithinTheirTenant() {
        UUID second = addConnection(acme);

        assertThat(stores.connections().list(acme))
                .containsExactly(connection(acme, connection), connection(acme, second));
        assertThat(stores.connections().find(globex, second)).isEmpty();
        assertThat(stores.connections().apiKey(globex, second)).isEmpty();
    }

    @Test
    void anUpdateKeepsTheKeyAndTheHealth() {
        var changed = new Connection(
                acme, connection, "New", ServerKind.TTS, URI.create("https://other.example"), "b", null, "new", NOW);
        write(() -> stores.connections().recordTrouble(acme, connection, "Down"));

        write(() -> stores.connections().update(changed));

        assertThat(stores.connections().find(acme, connection)).contains(changed);
        assertThat(stores.connections().apiKey(acme, connection)).contains(new Secret("key of " + acme));
        assertThat(stores.connections().health(acme, connection).trouble()).isEqualTo("Down");
        assertThat(stores.connections().find(globex, connection)).contains(connection(globex, connection));
    }

    @Test
    void aKeyIsReplacedAndNeverStoredAsText() {
        write(() -> stores.connections().replaceApiKey(acme, connection, new Secret("NNSXS.NEW")));

        assertThat(stores.connections().apiKey(acme, connection)).contains(new Secret("NNSXS.NEW"));
        assertThat(stores.connections().apiKey(globex, connection)).contains(new Secret("key of " + globex));
        assertThat(new String(storedKey(acme), UTF_8)).doesNotContain("NNSXS");
    }

    @Test
    void aKeyThatDoesNotOpenAffectsOnlyItsOwnConnection() {
        UUID other = addConnection(acme);
        engine.bean(DSLContext.class)
                .update(CONNECTION)
                .set(CONNECTION.ENCRYPTED_API_KEY, storedKey(globex))
                .where(CONNECTION.TENANT_ID.eq(acme.value()), CONNECTION.ID.eq(connection))
                .execute();

        assertThat(stores.connections().apiKey(acme, connection)).isEmpty();
        assertThat(stores.connections().apiKey(acme, other)).isPresent();
        assertThat(stores.connections().list(acme)).hasSize(2);
    }

    @Test
    void healthKeepsTheNewestEventAndTheLastTrouble() {
        write(() -> {
            stores.connections().recordEvent(acme, connection, NOW);
            stores.connections().recordEvent(acme, connection, NOW.minusSeconds(1));
            stores.connections().recordTrouble(acme, connection, "Down");
        });
        assertThat(stores.connections().health(acme, connection)).isEqualTo(new ConnectionHealth(NOW, "Down"));
        assertThat(stores.connections().health(globex, connection)).isEqualTo(new ConnectionHealth(null, null));

        write(() -> stores.connections().recordTrouble(acme, connection, null));
        assertThat(stores.connections().health(acme, connection)).isEqualTo(new ConnectionHealth(NOW, null));
    }

    @Test
    void removalTakesTheDiscoveredDevicesAlong() {
        var seen = List.of(new DiscoveredDevice(TestDevice.id(1), connection, null, NOW, NOW));
        write(() ->
                Stream.of(acme, globex).forEach(tenant -> stores.discovered().record(tenant, seen, 10)));

        write(() -> stores.connections().remove(acme, connection));

        assertThat(stores.connections().list(acme)).isEmpty();
        assertThat(stores.discovered().list(acme, ALL).items()).isEmpty();
        assertThat(stores.discovered().list(globex, ALL).items()).isEqualTo(seen);
    }

    private byte[] storedKey(TenantId tenant) {
        return engine.bean(DSLContext.class)
                .fetchSingle(CONNECTION, CONNECTION.TENANT_ID.eq(tenant.value()), CONNECTION.ID.eq(connection))
                .getEncryptedApiKey();
    }
}
