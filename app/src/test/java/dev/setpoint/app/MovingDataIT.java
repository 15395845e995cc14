package dev.setpoint.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Environments;
import dev.setpoint.app.rig.Furnished;
import dev.setpoint.app.rig.JarProcess;
import dev.setpoint.app.rig.Rig;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An installation is backed up while it runs, restored elsewhere, and moved to PostgreSQL, all by the jar's commands. */
class MovingDataIT {

    @TempDir
    Path folder;

    @Test
    void theApiAnswersAlikeAfterBackupRestoreAndMigration() throws IOException {
        Map<String, String> first = Environments.onLoopback(folder.resolve("first"));
        Path archive = folder.resolve("backup.zip");
        try (Rig rig = new Rig(first);
                EmbeddedPostgres postgres = EmbeddedPostgres.start()) {
            Customer customer = rig.newCustomer();
            new Furnished(rig, customer);
            List<JsonNode> before = everything(rig, customer);

            assertThat(run(0, "backup", first, archive.toString()))
                    .contains("Saved 1 tenant, 2 devices and 1 reading.");
            assertThat(run(1, "migrate", Environments.onPostgres(folder.resolve("first"), postgres)))
                    .hasLineCount(1)
                    .contains("another Setpoint is using it");
            assertThat(run(0, "restore", Environments.onLoopback(folder.resolve("second")), archive.toString()))
                    .startsWith("Restored 1 tenant");
            Map<String, String> second = Environments.onPostgres(folder.resolve("second"), postgres);
            second.put("SETPOINT_PUBLIC_URL", rig.anonymous().base());
            assertThat(run(0, "migrate", second)).contains("device: 2 rows", "compared each table");

            try (Rig moved = new Rig(second)) {
                assertThat(everything(moved, customer)).isEqualTo(before);
                assertThat(moved.platform()
                                .post(
                                        "/tenants/%s/connections/%s/test"
                                                .formatted(customer.id(), customer.connectionId()),
                                        "")
                                .json(200)
                                .findValuesAsText("detail"))
                        .as("the key still decrypts")
                        .contains("It accepts the API key.");
                assertThat(moved.anonymous().get("/health/ready").status()).isEqualTo(200);

                postgres.close();

                assertThat(moved.anonymous().get("/health/ready").problem(503)).contains("database does not answer");
                assertThat(moved.anonymous().get("/health").status()).isEqualTo(200);
            }
        }
    }

    private static List<JsonNode> everything(Rig rig, Customer customer) {
        Client tenant = rig.platform().under("/tenants/" + customer.id());
        return Stream.of(
                        "/devices",
                        "/devices/" + Furnished.EUI,
                        "/devices/" + Furnished.EUI + "/readings",
                        "/connections",
                        "/rollouts",
                        "/profiles",
                        "/schedules",
                        "/jobs",
                        "/alarm-policies",
                        "/alarms",
                        "/destinations",
                        "/routes",
                        "/tokens",
                        "/audit")
                .map(tenant::read)
                .toList();
    }

    private static String run(int exitCode, String command, Map<String, String> environment, String... arguments)
            throws IOException {
        try (JarProcess process = JarProcess.start(command, environment, arguments)) {
            assertThat(process.exitCode()).as(process.output()).isEqualTo(exitCode);
            return process.output();
        }
    }
}
