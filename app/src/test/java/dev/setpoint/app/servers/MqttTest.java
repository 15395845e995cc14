package dev.setpoint.app.servers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Environments;
import dev.setpoint.app.rig.Hosted;
import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.app.rig.Rig;
import dev.setpoint.simulator.lht65n.Lht65n;
import io.moquette.broker.Server;
import io.moquette.broker.config.MemoryConfig;
import io.moquette.interception.AbstractInterceptHandler;
import io.moquette.interception.messages.InterceptSubscribeMessage;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.mqtt.MqttMessageBuilders;
import io.netty.handler.codec.mqtt.MqttQoS;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Events through a real broker, with no webhook. */
class MqttTest extends OnSharedRig {
    private final Server broker = new Server();
    private final Semaphore subscribed = new Semaphore(0);
    private final List<Hosted> connected = new ArrayList<>();
    private String address;

    @BeforeEach
    void startBroker(@TempDir Path directory) throws IOException {
        Properties settings = new Properties();
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            settings.setProperty("port", String.valueOf(free.getLocalPort()));
        }
        settings.putAll(Map.of(
                "host",
                "127.0.0.1",
                "websocket_port",
                "disabled",
                "telemetry_enabled",
                "false",
                "persistence_enabled",
                "false",
                "data_path",
                directory.toString()));
        broker.startServer(new MemoryConfig(settings), List.of(new Subscribers()));
        address = "mqtt://127.0.0.1:" + settings.getProperty("port");
    }

    @AfterEach
    void stopBroker() {
        connected.forEach(hosted -> hosted.change("'mqtt':null"));
        rig.run(Duration.ZERO);
        broker.stopServer();
    }

    private Hosted connect(Hosted.Way way) throws InterruptedException {
        Hosted hosted = Hosted.on(way, rig, customer, ",'mqtt':{'url':'" + address + "'}");
        connected.add(hosted);
        // As a server of one's own has no tenant in its topics, while the stand-in has.
        if (way == Hosted.Way.TTS) {
            hosted.change("'mqtt':{'topic':'v3/" + hosted.application().id() + "@ttn/devices/#'}");
        }
        hosted.application().publishTo(this::publish);
        rig.run(Duration.ZERO);
        assertThat(subscribed.tryAcquire(30, TimeUnit.SECONDS)).isTrue();
        return hosted;
    }

    private void publish(String topic, String body) {
        broker.internalPublish(
                MqttMessageBuilders.publish()
                        .topicName(topic)
                        .qos(MqttQoS.AT_MOST_ONCE)
                        .payload(Unpooled.copiedBuffer(body, UTF_8))
                        .build(),
                "server");
    }

    private JsonNode awaitRead(String path, Predicate<JsonNode> arrived) {
        return Awaitility.await()
                .atMost(Duration.ofSeconds(30))
                .until(() -> customer.api().read(path), arrived);
    }

    /** Lets the sensor send, and waits for the broker to have brought that. */
    private void uplink(Lht65n sensor) {
        String frames = "/devices/" + sensor.devEui() + "/frames";
        int before = customer.api().read(frames).get("items").size();
        sensor.pressButton();
        rig.simulation().advanceBy(Duration.ofSeconds(30));
        awaitRead(frames, page -> page.get("items").size() > before);
    }

    @ParameterizedTest
    @EnumSource(names = {"TTS", "CHIRPSTACK"})
    void aCommandIsFollowedToItsAck(Hosted.Way way) throws InterruptedException {
        Hosted hosted = connect(way);
        Lht65n sensor = hosted.install();
        rig.run(Duration.ofMinutes(2));
        uplink(sensor);
        customer.rollOut("{'uplinkInterval':600}");
        rig.run(Duration.ZERO);

        uplink(sensor);
        uplink(sensor);

        awaitRead(
                "/devices/" + sensor.devEui(),
                device ->
                        device.at("/settings/uplinkInterval/evidence").asText().equals("delivered"));
        assertThat(sensor.settings().interval()).hasMinutes(10);
        assertThat(hosted.faultsFound()).isEmpty();
    }

    @Test
    void oneNodeListensAndAnotherTakesOverWhenItsLeaseRunsOut(@TempDir Path dataDir)
            throws IOException, InterruptedException {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start();
                Rig first = new Rig(Environments.onPostgres(dataDir, postgres));
                Rig second = new Rig(Environments.onPostgres(dataDir, postgres))) {
            customer = first.newCustomer();
            Hosted hosted = Hosted.on(Hosted.Way.CHIRPSTACK, first, customer, ",'mqtt':{'url':'" + address + "'}");
            hosted.application().publishTo(this::publish);
            Lht65n sensor = hosted.install();
            first.run(Duration.ZERO);
            second.run(Duration.ZERO);
            assertThat(subscribed.tryAcquire(30, TimeUnit.SECONDS)).isTrue();
            assertThat(broker.listConnectedClients()).hasSize(1);

            // The first node's clock stands still, so it renews nothing.
            second.run(Duration.ofSeconds(15));
            assertThat(subscribed.tryAcquire(30, TimeUnit.SECONDS)).isTrue();
            first.run(Duration.ofSeconds(5));
            Awaitility.await().until(() -> broker.listConnectedClients().size() == 1);

            first.simulation().advanceBy(Duration.ofMinutes(105));

            String device = "/devices/" + sensor.devEui();
            JsonNode readings =
                    awaitRead(device + "/readings", page -> page.get("items").size() >= 6);
            assertThat(readings.get("items")).hasSize(6);
            assertThat(customer.api().read(device + "/frames").get("items")).doesNotHaveDuplicates();
        }
    }

    @Test
    void aBrokerThatIsGoneShowsInTheConnectionsHealth() throws InterruptedException {
        Hosted hosted = connect(Hosted.Way.CHIRPSTACK);

        broker.stopServer();

        assertThat(awaitRead(
                                "/connections/" + hosted.connection().get("id").asText(),
                                health -> health.hasNonNull("eventTrouble"))
                        .at("/lastError/text")
                        .asText())
                .contains("127.0.0.1");
    }

    @Test
    void aServerWithoutMqttRefusesABroker() {
        assertThat(customer.api()
                        .post(
                                "/connections",
                                "{'name':'a','kind':'aws','baseUrl':'https://aws.example','apiKey':'a:b','mqtt':{}}")
                        .problem(422))
                .startsWith("mqtt:");
    }

    private final class Subscribers extends AbstractInterceptHandler {
        @Override
        public String getID() {
            return "subscribers";
        }

        @Override
        public void onSubscribe(InterceptSubscribeMessage message) {
            subscribed.release();
        }

        @Override
        public void onSessionLoopError(Throwable error) {
            throw new AssertionError(error);
        }
    }

    @Test
    void whatTheBrokerBringsDuringAnOutageOfTheDatabaseIsStoredAfterIt(@TempDir Path dataDir) throws Exception {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start();
                Rig node = new Rig(Environments.onPostgres(dataDir, postgres));
                var database = postgres.getPostgresDatabase().getConnection();
                var sql = database.createStatement()) {
            customer = node.newCustomer();
            Hosted hosted = Hosted.on(Hosted.Way.CHIRPSTACK, node, customer, ",'mqtt':{'url':'" + address + "'}");
            hosted.application().publishTo(this::publish);
            Lht65n sensor = hosted.install();
            node.run(Duration.ZERO);
            assertThat(subscribed.tryAcquire(30, TimeUnit.SECONDS)).isTrue();
            sql.execute("""
CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
CREATE TRIGGER no_room BEFORE INSERT ON write_probe EXECUTE FUNCTION no_room();
CREATE TRIGGER no_room BEFORE UPDATE ON device EXECUTE FUNCTION no_room()""");

            node.simulation().advanceBy(Duration.ofMinutes(105));
            Awaitility.await().until(() -> node.anonymous().get("/health/ready").status() == 503);
            sql.execute("DROP FUNCTION no_room CASCADE");
            Awaitility.await().until(() -> node.anonymous().get("/health/ready").status() == 200);

            assertThat(awaitRead(
                                    "/devices/" + sensor.devEui() + "/readings",
                                    page -> page.get("items").size() >= 6)
                            .get("items"))
                    .hasSize(6);
        }
    }
}
