package dev.setpoint.app.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Events;
import dev.setpoint.app.rig.OnSharedRig;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RetentionTest extends OnSharedRig {
    private static final String EUI = "A840410000000001";
    private static final String DEVICE = "/devices/" + EUI;

    private Instant hour;
    private int counter;

    @BeforeEach
    void registerDevice() {
        customer.register(EUI, "");
        hour = rig.simulation().now().truncatedTo(ChronoUnit.HOURS).minus(Duration.ofDays(9));
    }

    @Test
    void readingsLeaveTheirHourBehindAndALateOneIsAddedToIt() {
        report(hour.plusSeconds(60), 2.5);
        report(hour.plusSeconds(3599), 7.25);
        report(hour.plusSeconds(3600), 40);
        report(rig.simulation().now(), 5);
        JsonNode before = hours();
        assertThat(before.at("/0/values/probeTemperature"))
                .hasToString("{\"readings\":2,\"minimum\":2.5,\"maximum\":7.25,\"mean\":4.875}");

        keep("'retentionDays':7");
        assertThat(count("/readings")).isOne();
        assertThat(hours()).hasSize(3).isEqualTo(before);
        assertThat(customer.api().read(DEVICE + "/chart").get("buckets"))
                .map(bucket -> bucket.at("/highest/probeTemperature").asDouble())
                .containsExactly(7.25, 40.0, 5.0);
        assertThat(platform().get("/export").status()).isEqualTo(200);

        report(hour.plusSeconds(1800), -0.75);
        keep("");
        assertThat(count("/readings")).isOne();
        assertThat(hours().at("/0/values/probeTemperature"))
                .hasToString("{\"readings\":3,\"minimum\":-0.75,\"maximum\":7.25,\"mean\":3.0}");
    }

    @Test
    void eachPartHasItsOwnRetention() {
        IntStream.of(0, 3, 6, 8).forEach(day -> report(hour.plus(Duration.ofDays(day)), 5));

        keep("'retentionDays':4,'frameRetentionDays':2,'summaryRetentionDays':7");

        assertThat(List.of(count("/frames"), count("/readings"), hours().size()))
                .containsExactly(1, 2, 3);
    }

    @Test
    void summariesCannotEndBeforeTheReadingsThatTheyStandFor() {
        assertThat(platform()
                        .send("PATCH", "/quotas", "{'retentionDays':30,'summaryRetentionDays':7}")
                        .problem(422))
                .startsWith("summaryRetentionDays:");
    }

    @Test
    void aRecordFromTheLogWhoseHourIsSummedUpCanOnlyWidenIt() {
        report(hour, 5);
        keep("'retentionDays':7");
        String record =
                "%04X0B0D037641%08X".formatted(900, hour.plusSeconds(1200).getEpochSecond());

        assertThat(customer.webhook()
                        .post("", Events.uplink(EUI, rig.simulation().now(), ++counter, 3, record))
                        .status())
                .isEqualTo(204);
        keep("");

        assertThat(hours().at("/0/values/probeTemperature"))
                .hasToString("{\"readings\":1,\"minimum\":5.0,\"maximum\":9.0,\"mean\":5.0}");
    }

    @Test
    void theTenantsExportHasTheMinimumMaximumAndMeanOfEachHour() throws IOException, InterruptedException {
        report(hour.plusSeconds(60), 2.5);
        report(hour.plusSeconds(1800), -0.75);
        report(hour.plusSeconds(3599), 7.25);
        report(hour.plusSeconds(3600), 40);
        report(rig.simulation().now(), 5);
        keep("'retentionDays':7");

        List<String> rows = TenantArchive.read(platform())
                .get("hourly-summaries.csv")
                .lines()
                .toList();

        assertThat(rows.get(0)).endsWith(",Hour,Slot,Quantity,Readings,Minimum,Maximum,Mean");
        assertThat(rows)
                .filteredOn(row -> row.contains("Probe temperature"))
                .map(row -> row.substring(row.indexOf(",2026-") + 1))
                .containsExactlyInAnyOrder(
                        hour + ",,Probe temperature (°C),3,-0.75,7.25,3.000",
                        hour.plusSeconds(3600) + ",,Probe temperature (°C),1,40.00,40.00,40.000");
    }

    private void keep(String members) {
        platform().send("PATCH", "/quotas", "{" + members + "}").json(200);
        rig.run(Duration.ofHours(1), Duration.ofHours(1));
    }

    private void report(Instant at, double celsius) {
        String payload = "CBF60B0D037601%04X7FFF".formatted((short) Math.round(celsius * 100));
        assertThat(customer.webhook()
                        .post("", Events.uplink(EUI, at, ++counter, 2, payload))
                        .status())
                .isEqualTo(204);
    }

    private JsonNode hours() {
        return customer.api().read(DEVICE + "/hours").get("hours");
    }

    private int count(String list) {
        return customer.api().read(DEVICE + list).get("items").size();
    }

    private Client platform() {
        return rig.platform().under("/tenants/" + customer.id());
    }
}
