package dev.setpoint.app.durability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Environments;
import dev.setpoint.app.rig.Rig;
import dev.setpoint.simulator.Simulation;
import dev.setpoint.simulator.lht65n.Lht65n;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills the jar under load and in the midst of handing commands over. {@code docs/performance.md} has the long form. */
class KillIT {
    private static final int KILLS = Integer.getInteger("kills", 2);
    private static final Duration LOAD = Duration.ofSeconds(Integer.getInteger("loadSeconds", 1));
    private static final int SENSORS = 6;
    private static final String REBOOT = "04FF";

    private final Simulation simulation = Simulation.startingAt(Rig.START, 10);
    private final Random random = new Random(10);

    @TempDir
    Path dataDir;

    @AfterEach
    void stopSimulation() {
        simulation.close();
    }

    @Test
    void onH2() throws Exception {
        killAgainAndAgain(
                Environments.onLoopback(dataDir),
                () -> DriverManager.getConnection("jdbc:h2:" + dataDir.resolve("setpoint"), "setpoint", ""));
    }

    @Test
    void onPostgres() throws Exception {
        try (EmbeddedPostgres postgres =
                EmbeddedPostgres.builder().setServerConfig("fsync", "on").start()) {
            killAgainAndAgain(
                    Environments.onPostgres(dataDir, postgres),
                    () -> postgres.getPostgresDatabase().getConnection());
        }
    }

    private void killAgainAndAgain(Map<String, String> environment, Callable<Connection> database) throws Exception {
        Flood flood;
        try (Node node = new Node(environment, simulation)) {
            flood = new Flood(new Customer(node.platform(), simulation, "flood"));
            Customer customer = new Customer(node.platform(), simulation, "commanded");
            customer.api()
                    .send(
                            "PATCH",
                            "/connections/" + customer.connectionId(),
                            "{'dailyDownlinkLimit':0,'downlinksPerMinute':0,'gatewaySecondsPerHour':0}")
                    .json(200);
            List<Lht65n> sensors = Stream.generate(() -> customer.installFreezer("1.4.1"))
                    .limit(SENSORS)
                    .toList();
            node.run(Duration.ofMinutes(8));
            for (int kill = 0; kill < KILLS; kill++) {
                node.startWorkers();
                int before = flood.acknowledged();
                flood.start();
                await().pollDelay(LOAD).atMost(LOAD.plusMinutes(1)).until(() -> flood.acknowledged() > before + 100);
                if (kill % 2 == 0) {
                    killAmidReboots(node, flood, customer, sensors);
                } else {
                    killAmidWrites(node, flood, customer, sensors, 600 + 60 * kill);
                }
            }
            flood.repeatUnanswered();
        }
        try (Connection connection = database.call()) {
            flood.assertStoredOnce(connection);
        }
        System.out.printf("%d kills lost none of %,d acknowledged uplinks%n", KILLS, flood.acknowledged());
    }

    /** A reboot must not be repeated. One that was claimed and may not have been handed over is reported, and not sent again. */
    private void killAmidReboots(Node node, Flood flood, Customer customer, List<Lht65n> sensors) throws Exception {
        List<Long> before = sensors.stream().map(KillIT::reboots).toList();
        String rollout = killAmid(node, flood, customer, () -> customer.act("reboot", ""));
        for (int index = 0; index < SENSORS; index++) {
            Lht65n sensor = sensors.get(index);
            JsonNode target = StreamSupport.stream(
                            customer.api()
                                    .read(rollout + "/devices")
                                    .get("items")
                                    .spliterator(),
                            false)
                    .filter(item -> item.get("id").asText().equals(sensor.devEui()))
                    .findFirst()
                    .orElseThrow();
            long received = reboots(sensor) - before.get(index);
            assertThat(target.get("outcome").asText() + " after " + received)
                    .as("%s", target)
                    .isIn("done after 1", "unconfirmed after 1", "unconfirmed after 0");
        }
    }

    private void killAmidWrites(Node node, Flood flood, Customer customer, List<Lht65n> sensors, int seconds)
            throws Exception {
        killAmid(
                node,
                flood,
                customer,
                () -> "/rollouts/"
                        + customer.rollOut("{'uplinkInterval':" + seconds + "}")
                                .get("id")
                                .asText());
        assertThat(sensors)
                .allSatisfy(sensor -> assertThat(sensor.settings().interval()).hasSeconds(seconds));
        assertThat(customer.count("in_sync")).isEqualTo(SENSORS);
    }

    /** Kills it once the network server has queued some of a rollout's commands, and before it has answered the last of them. */
    private String killAmid(Node node, Flood flood, Customer customer, Supplier<String> start) throws Exception {
        CompletableFuture<String> started = new CompletableFuture<>();
        Pushes.atThe(1 + random.nextInt(SENSORS), customer.application(), () -> {
            started.join();
            node.kill();
        });
        started.complete(start.get());
        node.awaitDeath();
        flood.stop();
        node.start();
        node.runUntil(
                () -> customer.api().read(started.join()).get("state").asText().equals("completed"));
        // The clock stands still until the next kill, so a command that is still open would hold its sensor's push
        // back.
        node.runUntil(() -> customer.api()
                        .read("/connections/" + customer.connectionId())
                        .get("queueDepth")
                        .asInt()
                == 0);
        return started.join();
    }

    private static long reboots(Lht65n sensor) {
        return sensor.downlinks().stream()
                .filter(downlink -> downlink.hex().equals(REBOOT))
                .count();
    }
}
