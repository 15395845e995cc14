package dev.setpoint.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Environments;
import dev.setpoint.app.rig.Rig;
import dev.setpoint.simulator.climate.Climate;
import dev.setpoint.simulator.lht65n.Alarm;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.lht65n.ReceivedDownlink;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The main job from start to end, through real HTTP on both sides. */
class FreezerStoryTest {
    private static final String CHANGE = """
            'selector':{'tags':{'kind':'freezer'}},
            'settings':{'uplinkInterval':600,'alarm':{'mode':'probe','low':-25,'high':-15}}""";
    private static final Alarm FREEZER_ALARM = new Alarm.ProbeLimits(60, -2500, -1500);

    @TempDir
    Path dataDir;

    private Rig rig;
    private Customer customer;
    private Lht65n declared;
    private Lht65n undeclared;
    private Lht65n tooOld;
    private Lht65n tightLipped;
    private Lht65n pilot;
    private Lht65n room;

    @Test
    void onTheEmbeddedDatabase() {
        tell(Environments.onLoopback(dataDir));
    }

    @Test
    void onPostgres() throws IOException {
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start()) {
            tell(Environments.onPostgres(dataDir, postgres));
        }
    }

    private void tell(Map<String, String> environment) {
        try (Rig running = new Rig(environment)) {
            rig = running;
            aMixedFleetReports();
            thePreviewSaysWhatWouldHappen();
            String rollout = theChangeIsScheduledAndWaits();
            theFleetConvergesAcrossARestart(rollout);
            aFactoryResetShowsAsDrift();
            oneCallRepairsIt();
            assertThat(rig.simulation().devices())
                    .flatMap(Lht65n::unsupportedDownlinks)
                    .isEmpty();
        }
    }

    private void aMixedFleetReports() {
        customer = rig.newCustomer();
        pilot = customer.installFreezer("1.5.6");
        customer.api().post("/rollouts", "{" + CHANGE + "}").json(201);
        declared = customer.installFreezer("1.4.1");
        tooOld = customer.installFreezer("1.2.4");
        undeclared = customer.install(",'tags':{'kind':'freezer'}", spec -> spec.firmware("1.5.6"));
        tightLipped = customer.install(",'tags':{'kind':'freezer'}", spec -> spec.firmware("1.3.1"));
        room = customer.install(",'tags':{'kind':'room'}", spec -> spec.climate(Climate.ROOM));

        rig.run(Duration.ofHours(2));

        assertThat(customer.state(pilot)).isEqualTo("in_sync");
        assertThat(customer.api().read("/devices?tag=kind:freezer").get("total").asInt())
                .isEqualTo(5);
    }

    private void thePreviewSaysWhatWouldHappen() {
        JsonNode plan = customer.api()
                .post("/rollouts", "{" + CHANGE + ",'dryRun':true}")
                .json(200);

        assertThat(plan.get("prospects"))
                .hasToString(
                        "{\"cannot\":1,\"after_upgrade\":0,\"version_first\":2,\"changes\":1,\"left_alone\":0,\"holds\":1}");
        assertThat(plan.get("groups").findValuesAsText("reason"))
                .anyMatch(reason -> reason.contains("1.3.1") && reason.contains("1.2.4"));
        assertThat(plan.get("groups").findValuesAsText("hex")).contains("01000258", "A5013CF63CFA24", "2601");
        // Three for the declared one, four for each that is asked first, and the interval alone for the old one.
        assertThat(plan.get("downlinks").asInt()).isEqualTo(12);
        assertThat(plan.get("estimatedSeconds").asInt()).isEqualTo(4200);
        assertThat(customer.state(declared)).isEqualTo("unmanaged");
    }

    private String theChangeIsScheduledAndWaits() {
        Instant later = rig.simulation().now().plus(Duration.ofHours(1));
        JsonNode rollout = customer.api()
                .post("/rollouts", "{" + CHANGE + ",'startAt':'" + later + "'}")
                .json(201);
        assertThat(rollout.get("state").asText()).isEqualTo("scheduled");

        rig.run(Duration.ofMinutes(59));

        assertThat(customer.state(declared)).isEqualTo("unmanaged");
        return "/rollouts/" + rollout.get("id").asText();
    }

    private void theFleetConvergesAcrossARestart(String rollout) {
        int pilotDownlinks = pilot.downlinks().size();
        rig.run(Duration.ofMinutes(15));
        assertThat(customer.state(declared)).isEqualTo("pending");
        rig.restart();

        rig.runUntil(
                Duration.ofHours(3),
                () -> customer.api().read(rollout).get("state").asText().equals("completed"));

        assertThat(customer.api().read(rollout).get("outcomes"))
                .hasToString("{\"unsupported\":1,\"needs_firmware\":1,\"in_sync\":3}");
        assertThat(declared.downlinks())
                .extracting(ReceivedDownlink::hex)
                .containsExactly("01000258", "A5013CF63CFA24", "A5FF");
        assertThat(List.of(declared, undeclared))
                .allMatch(sensor -> sensor.settings().alarm().equals(FREEZER_ALARM));
        assertThat(customer.setting(declared, "uplinkInterval").get("evidence").asText())
                .isEqualTo("observed");
        assertThat(customer.setting(declared, "alarm").get("evidence").asText()).isEqualTo("verified");
        assertThat(customer.device(undeclared).get("firmware").asText()).isEqualTo("1.5.6");
        assertThat(customer.device(tightLipped).get("firmware").isNull()).isTrue();
        assertThat(customer.state(tightLipped)).isEqualTo("needs_firmware");
        assertThat(tooOld.downlinks()).extracting(ReceivedDownlink::hex).containsExactly("01000258");
        assertThat(pilot.downlinks()).hasSize(pilotDownlinks);
        assertThat(room.downlinks()).isEmpty();
    }

    private void aFactoryResetShowsAsDrift() {
        declared.factoryReset();
        rig.run(Duration.ofMinutes(1));
        assertThat(customer.state(declared)).isEqualTo("unconfirmed");

        rig.run(Duration.ofMinutes(90));

        JsonNode groups = customer.api().read("/drift").get("items");
        assertThat(groups.findValuesAsText("setting")).containsExactlyInAnyOrder("alarm", "uplinkInterval");
        assertThat(groups.findValuesAsText("cause")).containsOnly("reset");
        assertThat(customer.setting(declared, "uplinkInterval").get("reported").asInt())
                .isEqualTo(1200);
        assertThat(customer.count("drifted")).isEqualTo(1);
        assertThat(customer.api().get("/drift/export").body()).hasLineCount(3).contains(declared.devEui());
        assertThat(customer.api()
                        .get("/drift/export?driftGroup=" + groups.at("/0/id").asText())
                        .body())
                .hasLineCount(2);
    }

    private void oneCallRepairsIt() {
        String group = customer.api().read("/drift").at("/items/0/id").asText();
        customer.api()
                .post("/drift/reapply", "{'selector':{'driftGroup':'" + group + "'}}")
                .json(200);

        rig.runUntil(Duration.ofHours(2), () -> customer.state(declared).equals("in_sync"));

        assertThat(declared.settings().interval()).hasMinutes(10);
        assertThat(declared.settings().alarm()).isEqualTo(FREEZER_ALARM);
        assertThat(customer.api().read("/audit?limit=2").findValuesAsText("action"))
                .containsExactly("drift.reapply", "rollout.create");
    }
}
