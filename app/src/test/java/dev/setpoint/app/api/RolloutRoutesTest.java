package dev.setpoint.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Answer;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RolloutRoutesTest extends WithFleet {
    private static final String FASTER = "'selector':{'all':true},'settings':{'uplinkInterval':600}";

    @Test
    void aPlanHasItsWavesAndItsDevicesByFirmware() {
        JsonNode plan = api.post("/rollouts", "{" + FASTER + ",'waves':[1],'dryRun':true}")
                .json(200);

        assertHas(plan, "'devices':4,'waves':[3,1]");
        assertHas(
                plan.at("/byFirmware/0"), "'model':'LHT65N','firmware':'1.4.1','devices':2,'prospects':{'changes':2}");
        assertHas(plan.at("/byFirmware/2"), "'firmware':null,'devices':1");
        assertHas(plan.at("/groups/0"), "'hex':'01000258','command':null");
        assertHas(plan.at("/groups/0/firmwares/1"), "'firmware':'1.3.0','devices':1");
        assertThat(ids("/rollouts")).isEmpty();
    }

    @Test
    void aRolloutShowsThePlanThatItWasGiven() {
        String staging =
                "'waves':[5,'10%'],'successPercent':80,'soakSeconds':600,'manualAdvance':true,'failurePercent':30,'minSample':3";
        String terms = "'startAt':'2027-01-01T00:00:00Z','expiresAt':'2027-02-01T00:00:00Z','minFirmware':'1.4.0'";

        JsonNode rollout = api.post(
                        "/actions",
                        "{'selector':{'all':true},'action':'reboot'," + staging + "," + terms
                                + ",'windows':[{'days':['Sun','monday'],'from':'22:00','to':'24:00'}]}")
                .json(201);

        assertHas(
                rollout,
                terms + ",'staging':{" + staging
                        + "},'windows':[{'days':['monday','sunday'],'from':'22:00','to':'00:00'}]");
        assertHas(rollout, "'kind':'action','state':'scheduled','wave':null,'startedAt':null,'controls':['cancel']");
        assertThat(api.read("/upcoming").findValuesAsText("kind")).containsExactly("start", "expiry");
    }

    @Test
    void aRolloutIsSteeredFromItsFirstWaveToItsRollBack() {
        String rollout = create("/rollouts", "{" + FASTER + ",'waves':[1],'manualAdvance':true}");
        assertHas(api.read(rollout), "'wave':1,'controls':['pause','advance','cancel','rollback']");
        assertHas(
                api.read(rollout + "/devices?wave=2").at("/items/0"),
                "'model':'LHT65N','firmware':'1.4.1','wave':2,'outcome':'waiting','fellSilent':false");

        assertHas(api.post(rollout + "/pause", "").json(200), "'state':'paused','note':'Paused by token:ops.'");
        assertThat(api.post(rollout + "/advance", "").problem(409)).contains("paused");
        assertHas(api.post(rollout + "/resume", "").json(200), "'state':'running'");
        assertHas(api.post(rollout + "/advance", "").json(200), "'wave':2");
        assertThat(api.post(rollout + "/retry", "").problem(409)).isEqualTo("No device has failed.");
        assertThat(api.post(rollout + "/rollback", "{'dryRun':true}").problem(422))
                .startsWith("dryRun:");
        assertThat(api.post(rollout + "/restart", "").problem(404)).contains("no such route");

        JsonNode undo = api.post(rollout + "/rollback", "").json(201);

        assertHas(
                undo,
                "'kind':'rollback','devices':4,'undoes':" + api.read(rollout).get("id"));
        assertHas(api.read(rollout), "'state':'rolled_back','controls':[]");
    }

    @Test
    void aDeviceThatFallsSilentShowsInTheProgress() {
        Lht65n sensor = joinedFreezer("1.4.1");
        String rollout = create(
                "/rollouts",
                "{'selector':{'devices':['" + sensor.devEui()
                        + "']},'settings':{'uplinkInterval':600},'waves':[],'soakSeconds':86400}");
        runUntilState(sensor, "in_sync");

        sensor.goSilent();
        rig.runUntil(
                Duration.ofHours(3),
                () -> api.read(rollout).get("state").asText().equals("halted"));

        assertHas(
                api.read(rollout),
                "'fellSilent':1,'waves':[{'devices':1,'open':0,'succeeded':0,'failed':0,'fellSilent':1,'excused':0}]");
        assertThat(api.read(rollout).get("note").asText()).contains("fell silent");
        assertThat(ids(rollout + "/devices?fellSilent")).containsExactly(sensor.devEui());
    }

    @Test
    void whereATenantAsksForApprovalSomeoneElseMustGiveIt() {
        assertHas(api.read("/preferences"), "'approval':false");
        api.send("PATCH", "/preferences", "{'approval':true}").json(200);
        assertHas(api.send("PATCH", "/preferences", "{}").json(200), "'approval':true");
        String rollout = create("/rollouts", "{" + FASTER + "}");
        assertHas(api.read(rollout), "'state':'awaiting_approval','controls':['approve','cancel']");

        assertThat(api.post(rollout + "/approve", "").problem(403)).contains("someone else");
        assertHas(
                customer.apiAs("operator").post(rollout + "/approve", "").json(200),
                "'state':'running','approvedBy':'token:operator'");
    }

    @Test
    void theResultIsStreamedAsCsv() {
        String rollout = create("/rollouts", "{" + FASTER + ",'startAt':'2027-01-01T00:00:00Z'}");

        Answer file = api.with("Accept", "text/csv").get(rollout + "/result");

        assertThat(file.header("Content-Type")).startsWith("text/csv");
        assertThat(file.header("Content-Disposition")).matches("attachment; filename=\"rollout-[-0-9a-f]+\\.csv\"");
        assertThat(file.header("Transfer-Encoding")).isEqualTo("chunked");
        assertThat(file.body().lines())
                .hasSize(5)
                .startsWith(
                        "\uFEFFDevice,Name,Model,Firmware,Wave,Outcome,Fell silent,Reason",
                        eui(1) + ",'=Walk-in,LHT65N,\"=\"\"1.4.1\"\"\",1,Not started,no,");
        assertThat(api.get(rollout + "/result?outcome=failed").body().lines()).hasSize(1);
        assertThat(api.get(rollout + "/result?wave=0").problem(422)).startsWith("wave:");
    }

    @Test
    void thePlatformRollsOutInSeveralTenantsAndHearsOfEachRefusal() {
        String empty = rig.newCustomer().id();
        String both = "{'tenants':['" + customer.id() + "','" + empty + "']," + FASTER;

        assertThat(rig.platform()
                        .post("/rollouts", both + ",'dryRun':true}")
                        .json(200)
                        .findValues("result"))
                .map(plan -> plan.get("devices").asInt())
                .containsExactlyInAnyOrder(4, 0);

        assertThat(rig.platform()
                        .post("/rollouts", both.replace(empty + "'", "absent'") + "}")
                        .problem(404))
                .contains("absent");
        assertThat(rig.platform()
                        .post("/rollouts", "{'tenants':['" + empty + "']," + FASTER + "}")
                        .problem(422))
                .startsWith("It started in no tenant.");
        assertThat(rig.platform()
                        .post("/rollouts", "{'tenants':['No Slug']," + FASTER + "}")
                        .problem(422))
                .startsWith("tenants[0]:");
        assertThat(ids("/rollouts")).isEmpty();

        JsonNode started = rig.platform().post("/rollouts", both + "}").json(201);

        assertThat(started.findValuesAsText("id")).hasSize(1).isEqualTo(ids("/rollouts"));
        assertThat(started.findValuesAsText("refusal"))
                .anyMatch(refusal -> refusal.startsWith("selector: No device matches"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'waves':5                                                  | waves: Give a list
            'waves':[5,0]                                              | waves[1]: A wave has at least 1
            'waves':['101%']                                           | waves[0]: A wave has at least 1
            'waves':[0.1]                                              | waves[0]: Give a whole number
            'waves':['rest']                                           | waves[0]: "rest" is not the size
            'waves':[1,1,1,1,1,1,1,1,1,1]                              | waves: A rollout can have at most 10
            'soakSeconds':60                                           | waves: The rules for waves need
            'waves':[1],'soakSeconds':-1                               | soakSeconds: Give a time from 0
            'waves':[1],'successPercent':101                           | successPercent: Give a share
            'waves':[1],'failurePercent':0                             | failurePercent: Give a share
            'waves':[1],'minSample':0                                  | minSample: Give a number
            'waves':[1],'manualAdvance':'yes'                          | manualAdvance: Give true or false
            'windows':[{'days':[],'from':'01:00','to':'02:00'}]        | windows[0].days: List at least one
            'windows':[{'days':['Mo'],'from':'01:00','to':'02:00'}]    | windows[0].days[0]: "Mo" is not a day
            'windows':[{'from':'1 am','to':'02:00'}]                   | windows[0].from: "1 am" is not a time
            'windows':[{'from':'01:00'}]                               | windows[0].to: This is required
            'windows':[{'from':'01:00','to':'02:00','zone':'UTC'}]     | windows[0].zone: There is no such field
            'expiresAt':'2020-01-01T00:00:00Z'                         | expiresAt: Give a time after the start
            'expiresAt':'9999-01-01T00:00:00Z'                         | expiresAt: Give a time within
            'minFirmware':'latest'                                     | minFirmware: "latest" is not a version
            """)
    void aBadPlanIsRefusedWithItsFieldAndStartsNothing(String members, String detail) {
        assertThat(api.post("/rollouts", "{" + FASTER + "," + members + "}").problem(422))
                .startsWith(detail);
        assertThat(ids("/rollouts")).isEmpty();
    }
}
