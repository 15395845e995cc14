package dev.setpoint.lorawan.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.network.Broker;
import dev.setpoint.outbound.OutboundPolicy;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrokerTlsTest {
    private static final Secret PASSWORD = new Secret(TestBroker.PASSWORD);

    private static TestBroker server;
    private static String authority;
    private static String stranger;

    private final HiveBrokerClient client = new HiveBrokerClient(OutboundPolicy.parse("127.0.0.1"));

    @BeforeAll
    static void start(@TempDir Path directory) throws Exception {
        TestAuthority own = new TestAuthority(directory.resolve("own.p12"));
        authority = own.pem();
        stranger = new TestAuthority(directory.resolve("stranger.p12")).pem();
        server = new TestBroker(directory, own.issue("localhost"));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @AfterEach
    void close() {
        client.close();
    }

    /** The certificate has only the name, so this passes only if the name is what is verified. */
    @Test
    void receivesUnderAPrivateAuthority() throws Exception {
        Heard heard = new Heard();
        client.subscribe(broker("localhost", authority), PASSWORD, heard);
        assertThat(heard.next()).isEqualTo(Heard.MENDED);
        server.publish("events/up", "1");
        assertThat(heard.next()).isEqualTo("up 1");
    }

    @Test
    void trustsEveryCertificateOfABundle() {
        assertThat(client.probe(broker("localhost", stranger + authority), PASSWORD))
                .isEmpty();
    }

    @Test
    void refusesACertificateThatJavaDoesNotTrust() {
        assertRefused(broker("localhost", ""));
    }

    @Test
    void refusesACertificateFromAnotherAuthority() {
        assertRefused(broker("localhost", stranger));
    }

    @Test
    void refusesACertificateForAnotherHost() {
        assertRefused(broker("127.0.0.1", authority));
    }

    private void assertRefused(Broker broker) {
        server.signIns.clear();
        assertThat(client.probe(broker, PASSWORD).orElseThrow()).startsWith("No secure connection");
        assertThat(server.signIns).isEmpty();
    }

    private static Broker broker(String host, String trusted) {
        return new Broker(URI.create("mqtts://" + host + ":" + server.port), TestBroker.USER, "events/#", trusted);
    }
}
