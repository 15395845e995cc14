package dev.setpoint.lorawan.mqtt;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.network.Broker;
import dev.setpoint.domain.network.BrokerClient.Subscription;
import dev.setpoint.domain.network.Message;
import dev.setpoint.outbound.OutboundPolicy;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class HiveBrokerClientTest {
    private static final Secret PASSWORD = new Secret(TestBroker.PASSWORD);

    private static TestBroker server;

    private final HiveBrokerClient client = client("127.0.0.1");
    private final Heard heard = new Heard();

    @BeforeAll
    static void start(@TempDir Path directory) throws Exception {
        server = new TestBroker(directory, null);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @AfterEach
    void close() {
        client.close();
    }

    @Test
    void receivesInOrderWithTheLastLevelAsType() throws Exception {
        subscribe(heard);
        server.publish("events/a/up", "1");
        server.publish("other/a/up", "2");
        server.publish("events/b/join", "");
        assertThat(heard.next()).isEqualTo("up 1");
        assertThat(heard.next()).isEqualTo("join ");
    }

    @Test
    void twoSubscribersBothReceive() throws Exception {
        Heard other = new Heard();
        subscribe(heard);
        subscribe(other);
        server.publish("events/up", "1");
        assertThat(heard.next()).isEqualTo("up 1");
        assertThat(other.next()).isEqualTo("up 1");
    }

    @Test
    void dropsABodyThatIsTooLong() throws Exception {
        String longest = "x".repeat(Message.MAX_KILOBYTES * 1024);
        subscribe(heard);
        server.publish("events/fits", longest);
        assertThat(heard.next()).startsWith("fits ").hasSize(longest.length() + 5);

        server.publish("events/over", longest + "x");

        // The broker drops what is published while it is still writing the long one.
        String next = null;
        while (next == null) {
            server.publish("events/end", "1");
            next = heard.calls.poll(200, TimeUnit.MILLISECONDS);
        }
        assertThat(next).isEqualTo("end 1");
    }

    @Test
    void hangsUpRatherThanBufferAHugePacket() throws Exception {
        subscribe(heard);
        server.publish("events/up", "x".repeat(BrokerConnection.MAX_PACKET_BYTES));
        assertThat(heard.next()).contains("broke");
        assertThat(heard.next()).isEqualTo(Heard.MENDED);
    }

    @Test
    void outlivesAListenerThatThrows() throws Exception {
        Heard throwing = new Heard() {
            @Override
            public void received(Message message) {
                super.received(message);
                Thread.currentThread().interrupt();
                throw new IllegalStateException("Thrown by the test");
            }
        };
        subscribe(throwing);
        server.publish("events/up", "1");
        assertThat(throwing.next()).isEqualTo("up 1");
        server.publish("events/up", "2");
        assertThat(throwing.next()).isEqualTo("up 2");
    }

    @Test
    void aListenerThatBlocksHoldsUpOnlyItself() throws Exception {
        Semaphore gate = new Semaphore(0);
        Heard slow = new Heard() {
            @Override
            public void received(Message message) {
                super.received(message);
                gate.acquireUninterruptibly();
            }
        };
        subscribe(slow);
        subscribe(heard);
        server.publish("events/up", "1");
        server.publish("events/up", "2");
        assertThat(slow.next()).isEqualTo("up 1");
        assertThat(heard.next()).isEqualTo("up 1");
        assertThat(heard.next()).isEqualTo("up 2");
        assertThat(slow.calls).isEmpty();
        gate.release(2);
        assertThat(slow.next()).isEqualTo("up 2");
    }

    @Test
    void aProbeHangsUpAgain() throws Exception {
        server.signIns.clear();
        assertThat(client.probe(broker(server.port, "events/#"), PASSWORD)).isEmpty();
        awaitGoodbye();
    }

    @Test
    void reportsAWrongPasswordOnceAndWithoutRepeatingIt() throws Exception {
        Secret wrong = new Secret("hunter2");
        String reason = client.probe(broker(server.port, "events/#"), wrong).orElseThrow();
        assertThat(reason).contains("user name or password").doesNotContain("hunter2");

        server.signIns.clear();
        client.subscribe(broker(server.port, "events/#"), wrong, heard);
        for (int attempt = 0; attempt < 3; attempt++) {
            Heard.next(server.signIns);
        }
        assertThat(heard.calls).containsExactly(reason);
    }

    @Test
    void reportsARefusedSubscription() {
        assertThat(client.probe(broker(server.port, TestBroker.FORBIDDEN_TOPIC), PASSWORD)
                        .orElseThrow())
                .contains("refused the subscription");
    }

    @Test
    void givesUpOnAServerThatSaysNothing() throws Exception {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            long start = System.nanoTime();
            assertThat(client.probe(broker(silent.getLocalPort(), "#"), null).orElseThrow())
                    .contains("did not answer");
            assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(Duration.ofSeconds(13));
        }
    }

    @Test
    void subscribesAgainAfterTheBrokerRestarts() throws Exception {
        subscribe(heard);
        server.stop();
        try {
            assertThat(heard.next()).contains("broke");
            while (!heard.next().contains("could not be reached")) {
                // A broker that is stopping may fail in other ways first.
            }
        } finally {
            server.start();
        }
        while (!heard.next().equals(Heard.MENDED)) {
            // So may one that is starting.
        }
        server.publish("events/up", "1");
        assertThat(heard.next()).isEqualTo("up 1");
    }

    @Test
    void opensNoSocketToLoopbackUnlessItIsAllowed() throws Exception {
        try (HiveBrokerClient guarded = client("");
                ServerSocket bare = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            guarded.subscribe(broker(bare.getLocalPort(), "#"), PASSWORD, heard);
            assertThat(heard.next()).contains("not a public address", "SETPOINT_OUTBOUND_ALLOW");
            Broker byName = new Broker(URI.create("mqtt://localhost:" + bare.getLocalPort()), "", "#", "");
            assertThat(guarded.probe(byName, null).orElseThrow()).contains("SETPOINT_OUTBOUND_ALLOW");
            bare.setSoTimeout(200);
            assertThatThrownBy(bare::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    @Test
    void aClosedSubscriptionStaysAway() throws Exception {
        server.signIns.clear();
        subscribe(heard).close();
        awaitGoodbye();
        server.publish("events/up", "1");
        assertThat(server.signIns.poll(400, MILLISECONDS)).isNull();
        assertThat(heard.calls).isEmpty();
    }

    @Test
    void closingTheClientEndsItsSubscriptions() throws Exception {
        server.signIns.clear();
        subscribe(heard);
        client.close();
        awaitGoodbye();
        assertThatThrownBy(() -> subscribe(heard)).isInstanceOf(IllegalStateException.class);
    }

    private Subscription subscribe(Heard listener) throws InterruptedException {
        Subscription subscription = client.subscribe(broker(server.port, "events/#"), PASSWORD, listener);
        assertThat(listener.next()).isEqualTo(Heard.MENDED);
        return subscription;
    }

    private static void awaitGoodbye() throws InterruptedException {
        List<String> clientIds = new ArrayList<>();
        server.signIns.drainTo(clientIds);
        while (!clientIds.contains(Heard.next(server.goodbyes))) {
            // Clients of earlier tests leave too.
        }
    }

    private static HiveBrokerClient client(String allowed) {
        return new HiveBrokerClient(OutboundPolicy.parse(allowed), Duration.ofMillis(50), Duration.ofMillis(100));
    }

    private static Broker broker(int port, String topic) {
        return new Broker(URI.create("mqtt://127.0.0.1:" + port), TestBroker.USER, topic, "");
    }
}
