package dev.setpoint.app.durability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Environments;
import dev.setpoint.app.rig.Events;
import dev.setpoint.app.rig.Rig;
import dev.setpoint.simulator.Simulation;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The database fails under load. */
class OutageIT {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Simulation simulation = Simulation.startingAt(Rig.START, 12);

    @TempDir
    Path dataDir;

    private interface Step {
        void take() throws Exception;
    }

    @AfterEach
    void stopSimulation() {
        simulation.close();
    }

    /** A limit on the size of the process's files fails a write as a full disk does, and needs no rights to mount one. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void theEmbeddedDatabasesDiskIsFull() throws Exception {
        Flood flood;
        try (Node node = new Node(Environments.onLoopback(dataDir), simulation)) {
            Customer customer = new Customer(node.platform(), simulation, "acme");
            flood = new Flood(customer);
            node.startWorkers();
            rideOut(
                    node,
                    customer,
                    flood,
                    () -> limitFiles(node, "100000"),
                    "Its disk may be full",
                    () -> limitFiles(node, "unlimited"));
        }
        try (Connection database =
                DriverManager.getConnection("jdbc:h2:" + dataDir.resolve("setpoint"), "setpoint", "")) {
            flood.assertStoredOnce(database);
        }
    }

    @Test
    void postgresStopsAndLaterRunsOutOfRoom() throws Exception {
        EmbeddedPostgres.Builder server = EmbeddedPostgres.builder()
                .setPort(Environments.freePort())
                .setDataDirectory(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "postgres-"))
                .setCleanDataDirectory(false);
        AtomicReference<EmbeddedPostgres> postgres = new AtomicReference<>(server.start());
        try (Node node = new Node(Environments.onPostgres(dataDir, postgres.get()), simulation)) {
            Customer customer = new Customer(node.platform(), simulation, "acme");
            Flood flood = new Flood(customer);
            node.startWorkers();
            rideOut(
                    node,
                    customer,
                    flood,
                    () -> postgres.get().close(),
                    "does not answer",
                    () -> postgres.set(server.start()));
            rideOut(
                    node,
                    customer,
                    flood,
                    () -> execute(postgres.get(), """
                CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
                CREATE TRIGGER no_room BEFORE INSERT ON write_probe EXECUTE FUNCTION no_room();
                CREATE TRIGGER no_room BEFORE INSERT ON reading EXECUTE FUNCTION no_room()"""),
                    "Its disk may be full",
                    () -> execute(postgres.get(), "DROP FUNCTION no_room CASCADE"));
            aCallThatWasCutOffKeepsItsKey(customer, postgres.get());

            try (Connection database = postgres.get().getPostgresDatabase().getConnection()) {
                flood.assertStoredOnce(database);
            }
        } finally {
            postgres.get().close();
        }
    }

    private static void rideOut(Node node, Customer customer, Flood flood, Step fail, String reason, Step mend)
            throws Exception {
        int before = flood.acknowledged();
        flood.start();
        await().atMost(PATIENCE).until(() -> flood.acknowledged() > before + 200);
        fail.take();
        await().atMost(PATIENCE).until(flood::hasFailed);
        flood.stop();

        assertThat(node.anonymous().get("/health/ready").problem(503)).contains(reason);
        assertThat(node.anonymous().get("/health").status()).isEqualTo(200);
        assertThat(customer.webhook()
                        .post("", Events.measurement("A840410000000001", 1))
                        .problem(503))
                .contains(reason);
        assertThat(customer.api().get("/devices").problem(503)).contains(reason);

        mend.take();
        await().atMost(PATIENCE)
                .until(() -> node.anonymous().get("/health/ready").status() == 200);
        flood.repeatUnanswered();
    }

    private static void aCallThatWasCutOffKeepsItsKey(Customer customer, EmbeddedPostgres postgres)
            throws SQLException {
        Client keyed = customer.api().with("Idempotency-Key", "once");
        String token = "{'name':'ci','role':'viewer'}";
        execute(postgres, """
    CREATE FUNCTION held_up() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE lock_not_available; END';
    CREATE TRIGGER held_up BEFORE INSERT ON api_token EXECUTE FUNCTION held_up()""");
        keyed.post("/tokens", token).problem(503);
        execute(postgres, "DROP FUNCTION held_up CASCADE");

        assertThat(keyed.post("/tokens", token).problem(409)).contains("Idempotency-Key");
    }

    private static void limitFiles(Node node, String bytes) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("prlimit", "--pid", String.valueOf(node.pid()), "--fsize=" + bytes + ":")
                        .start()
                        .waitFor())
                .isZero();
    }

    private static void execute(EmbeddedPostgres postgres, String sql) throws SQLException {
        try (Connection connection = postgres.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
