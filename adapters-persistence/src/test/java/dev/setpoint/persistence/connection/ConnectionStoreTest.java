package dev.setpoint.persistence.connection;

import static dev.setpoint.domain.connection.SecretName.API_KEY;
import static dev.setpoint.domain.connection.SecretName.BROKER_PASSWORD;
import static dev.setpoint.persistence.schema.Tables.CONNECTION_SECRET;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionStore;
import dev.setpoint.domain.connection.Pacing;
import dev.setpoint.domain.connection.Sources;
import dev.setpoint.domain.discovery.DiscoveredDevice;
import dev.setpoint.domain.network.Broker;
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
    private static final Secret KEY = new Secret("NNSXS.KEY");

    private ConnectionStore store() {
        return stores.connections().connections();
    }

    @Test
    void connectionsAreListedOldestFirstWithinTheirTenant() {
        UUID second = addConnection(acme);

        assertThat(store().list(acme)).containsExactly(connection(acme, connection), connection(acme, second));
        assertThat(store().find(globex, second)).isEmpty();
    }

    @Test
    void anUpdateKeepsTheSecretsAndTheHealth() {
        var changed = new Connection(
                acme,
                connection,
                "New",
                ServerKind.TTS,
                URI.create("https://other.example"),
                "b",
                null,
                new Pacing(5, 0),
                new Broker(URI.create("mqtts://broker.example"), "user", "v3/#", "PEM"),
                Sources.NONE,
                "new",
                NOW);
        write(() -> {
            store().putSecret(acme, connection, API_KEY, KEY);
            stores.connections().health().recordEvent(acme, connection, NOW);
        });

        write(() -> store().update(changed));

        assertThat(store().find(acme, connection)).contains(changed);
        assertThat(store().withBrokers()).contains(changed).doesNotContain(connection(globex, connection));
        assertThat(store().secret(acme, connection, API_KEY)).contains(KEY);
        assertThat(stores.connections().health().of(acme, connection).lastEventAt())
                .isEqualTo(NOW);
        assertThat(store().find(globex, connection)).contains(connection(globex, connection));
    }

    @Test
    void aSecretIsReplacedOrRemovedAndNeverStoredAsText() {
        write(() -> {
            store().putSecret(acme, connection, API_KEY, new Secret("old"));
            store().putSecret(acme, connection, BROKER_PASSWORD, new Secret("old"));
            store().putSecret(acme, connection, API_KEY, KEY);
            store().putSecret(acme, connection, BROKER_PASSWORD, null);
        });

        assertThat(store().secret(acme, connection, API_KEY)).contains(KEY);
        assertThat(store().secret(acme, connection, BROKER_PASSWORD)).isEmpty();
        assertThat(store().secret(globex, connection, API_KEY)).isEmpty();
        assertThat(new String(storedKey(acme), UTF_8)).doesNotContain("NNSXS");
    }

    @Test
    void aSecretOpensOnlyForItsOwner() {
        write(() -> Stream.of(acme, globex).forEach(tenant -> store().putSecret(tenant, connection, API_KEY, KEY)));

        engine.bean(DSLContext.class)
                .update(CONNECTION_SECRET)
                .set(CONNECTION_SECRET.ENCRYPTED, storedKey(globex))
                .where(CONNECTION_SECRET.TENANT_ID.eq(acme.value()))
                .execute();

        assertThat(store().secret(acme, connection, API_KEY)).isEmpty();
        assertThat(store().secret(globex, connection, API_KEY)).contains(KEY);
    }

    @Test
    void removalTakesTheSecretsAndDiscoveredDevicesAlong() {
        var seen = List.of(new DiscoveredDevice(TestDevice.id(1), connection, null, NOW, NOW));
        write(() -> Stream.of(acme, globex).forEach(tenant -> {
            stores.discovered().record(tenant, seen, 10);
            store().putSecret(tenant, connection, API_KEY, KEY);
            stores.connections().health().countDownlinks(tenant, connection, NOW, 1);
        }));

        write(() -> store().remove(acme, connection));

        assertThat(store().list(acme)).isEmpty();
        assertThat(store().secret(acme, connection, API_KEY)).isEmpty();
        assertThat(stores.discovered().list(acme, ALL).items()).isEmpty();
        assertThat(stores.discovered().list(globex, ALL).items()).isEqualTo(seen);
    }

    private byte[] storedKey(TenantId tenant) {
        return engine.bean(DSLContext.class)
                .fetchSingle(CONNECTION_SECRET, CONNECTION_SECRET.TENANT_ID.eq(tenant.value()))
                .getEncrypted();
    }
}
