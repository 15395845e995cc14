package dev.setpoint.app.monitoring;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.Answer;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Environments;
import dev.setpoint.app.rig.Rig;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MetricsTest {

    private static final String TOKEN = "a-token-that-can-only-read-metrics";

    private static Rig rig;

    @BeforeAll
    static void start(@TempDir Path dataDir) {
        Map<String, String> environment = Environments.onLoopback(dataDir);
        environment.put("SETPOINT_METRICS_TOKEN", TOKEN);
        rig = new Rig(environment);
    }

    @AfterAll
    static void stop() {
        rig.close();
    }

    @Test
    void onlyTheInstallationsTokensReadThemAndTheirOwnOpensNothingElse() {
        Client tenantAdmin =
                new Client(rig.anonymous().base(), rig.newCustomer().api().headers());

        assertThat(rig.anonymous().get("/metrics").problem(401)).contains("SETPOINT_METRICS_TOKEN");
        assertThat(tenantAdmin.get("/metrics").status()).isEqualTo(401);
        assertThat(rig.anonymous()
                        .bearing(Environments.ADMIN_TOKEN)
                        .get("/metrics")
                        .status())
                .isEqualTo(200);
        assertThat(rig.anonymous().bearing(TOKEN).get("/api/v1/tenants").status())
                .isEqualTo(401);
    }

    @Test
    void theyFollowEventsCommandsDriftAndFailedMail() throws IOException {
        Customer customer = rig.newCustomer();
        Lht65n sensor = customer.installFreezer("1.4.1");
        rig.run(Duration.ofMinutes(5));
        customer.rollOut("{'uplinkInterval':600}");
        rig.runUntil(Duration.ofHours(12), () -> customer.state(sensor).equals("in_sync"));
        assertThat(scrape())
                .containsEntry("setpoint_devices{state=\"in_sync\"}", 1.0)
                .containsEntry("setpoint_devices{state=\"drifted\"}", 0.0);

        sensor.factoryReset();
        rig.runUntil(Duration.ofHours(12), () -> customer.state(sensor).equals("drifted"));
        String desk = customer.api()
                .post("/destinations", "{'name':'Desk','kind':'email','recipients':['ana@example.com']}")
                .json(201)
                .get("id")
                .asText();
        customer.api().post("/destinations/" + desk + "/test", "");

        Map<String, Double> metrics = scrape();
        assertThat(metrics)
                .containsEntry("setpoint_devices{state=\"drifted\"}", 1.0)
                .containsEntry("setpoint_commands{status=\"delivered\"}", 1.0)
                .containsEntry("setpoint_deliveries{status=\"failed\"}", 1.0)
                .containsEntry("setpoint_notification_attempts_total{channel=\"mail\",outcome=\"failed\"}", 1.0)
                .containsEntry("setpoint_notification_attempts_total{channel=\"webhook\",outcome=\"failed\"}", 0.0);
        assertThat(metrics.get("setpoint_ingest_events_total{outcome=\"stored\"}"))
                .isGreaterThan(3);
        assertThat(metrics.get("setpoint_ingest_lag_seconds_sum")).isPositive();
        assertThat(Files.readString(Path.of("../docs/operations.md")))
                .contains(metrics.keySet().stream()
                        .filter(name -> name.startsWith("setpoint_"))
                        .map(name -> name.replaceFirst("(_bucket|_count|_sum|_max)?(\\{.*)?$", ""))
                        .toList());
    }

    private static Map<String, Double> scrape() {
        Answer answer = rig.anonymous()
                .bearing(TOKEN)
                .with(
                        "Accept",
                        "application/openmetrics-text;version=1.0.0;q=0.5,text/plain;version=0.0.4;q=0.3,*/*;q=0.2")
                .get("/metrics");
        assertThat(answer.header("Content-Type")).startsWith("text/plain").contains("version=0.0.4");
        return answer.body()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .collect(toMap(
                        line -> line.substring(0, line.lastIndexOf(' ')),
                        line -> Double.valueOf(line.substring(line.lastIndexOf(' ')))));
    }
}
