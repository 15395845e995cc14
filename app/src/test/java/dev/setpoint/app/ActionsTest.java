package dev.setpoint.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.simulator.lht65n.Ext;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.lht65n.ReceivedDownlink;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Actions, from the API to a simulated sensor and back. */
class ActionsTest extends OnSharedRig {
    @Test
    void aScheduledRebootWaitsHappensOnceAndKeepsTheSettings() {
        Lht65n sensor = joinedFreezer("1.4.1");
        String rollout =
                customer.act("reboot", ",'startAt':'" + rig.simulation().now().plus(Duration.ofHours(2)) + "'");
        rig.run(Duration.ofMinutes(115));
        assertThat(sensor.downlinks()).isEmpty();

        assertThat(outcomes(rollout)).isEqualTo("{'done':1}");
        assertThat(sensor.downlinks()).extracting(ReceivedDownlink::hex).containsExactly("04FF");
    }

    @Test
    void eachDeviceOfAMixedFleetGetsOnlyWhatItHas() {
        List<Lht65n> sensors = List.of(
                joinedFreezer("1.2.4"), joinedFreezer("1.3.3"), customer.install("", spec -> spec.firmware("1.5.6")));
        JsonNode plan = customer.api()
                .post("/actions", "{'selector':{'all':true},'action':'readAlarm','dryRun':true}")
                .json(200);
        assertThat(plan.get("prospects").toString())
                .isEqualTo(
                        "{\"cannot\":1,\"after_upgrade\":0,\"version_first\":1,\"changes\":1,\"left_alone\":0,\"holds\":0}");
        assertThat(plan.get("downlinks").asInt()).isEqualTo(3);

        assertThat(outcomes(customer.act("readAlarm", ""))).isEqualTo("{'unsupported':1,'done':2}");
        assertThat(sensors).flatMap(Lht65n::unsupportedDownlinks).isEmpty();
        assertThat(customer.setting(sensors.get(1), "alarm").get("evidence").asText())
                .isEqualTo("verified");
    }

    @Test
    void aPollBringsBackWhatWasMissedAtItsOwnTimes() {
        Lht65n sensor = joinedFreezer("1.4.1");
        Instant from = rig.simulation().now();
        sensor.goSilent();
        rig.run(Duration.ofHours(2));
        Instant to = rig.simulation().now();
        sensor.comeBack();

        assertThat(outcomes(customer.act("pollLog", ",'parameters':{'from':'%s','to':'%s'}".formatted(from, to))))
                .isEqualTo("{'done':1}");
        assertThat(customer.api()
                        .read("/devices/%s/readings?from=%s&to=%s".formatted(sensor.devEui(), from, to))
                        .get("items"))
                .hasSize(6);
    }

    @Test
    void aCounterWhoseDownlinkIsLostIsNotSetAgain() {
        Lht65n sensor = joinedFreezer("1.4.1");
        sensor.changeByCable(settings -> settings.withExt(Ext.COUNTER));
        rig.run(Duration.ofMinutes(20));
        sensor.radio().downlinkLoss().next(1);

        assertThat(outcomes(customer.act("setCounter", ",'parameters':{'count':60},'confirm':'Set the counter'")))
                .isEqualTo("{'unconfirmed':1}");
        assertThat(customer.application().transmitted(sensor.deviceId())).hasSize(1);
    }

    @Test
    void aFactoryResetIsConfirmedByTypingAndThenShowsAsDrift() {
        Lht65n sensor = joinedFreezer("1.4.1");
        customer.rollOut("{'uplinkInterval':600}");
        runUntilState(sensor, "in_sync");
        assertThat(customer.api()
                        .post("/actions", "{'selector':{'all':true},'action':'factoryReset','confirm':'yes'}")
                        .problem(422))
                .startsWith("confirm:")
                .contains("\"factory reset\"");

        assertThat(outcomes(customer.act("factoryReset", ",'confirm':'factory reset'")))
                .isEqualTo("{'done':1}");

        runUntilState(sensor, "drifted");
        assertThat(sensor.settings().interval()).hasMinutes(20);
    }

    @Test
    void aRawDownlinkIsAuditedAndVoidsWhatItTouchesAtOnce() {
        Lht65n sensor = joinedFreezer("1.4.1");
        customer.rollOut("{'alarm':{'mode':'probe','low':-25,'high':-15},'externalSensor':{'mode':'ds18b20'}}");
        runUntilState(sensor, "in_sync");

        customer.act("rawDownlink", ",'parameters':{'hex':'a5 00'},'confirm':'raw downlink'");
        rig.run(Duration.ZERO);

        assertThat(customer.setting(sensor, "alarm").get("state").asText()).isEqualTo("unconfirmed");
        assertThat(customer.setting(sensor, "externalSensor").get("state").asText())
                .isEqualTo("in_sync");
        assertThat(customer.api().read("/audit").at("/items/0/detail").asText())
                .isEqualTo("Raw downlink A500 on FPort 2 on 1 device");
        runUntilState(sensor, "drifted");
        assertThat(customer.setting(sensor, "alarm").get("cause").asText()).isEqualTo("acted_on");
    }

    @Test
    void aDeviceThatAsksForTheTimeGetsItRightToTheSecond() {
        Lht65n sensor = joinedFreezer("1.4.1");
        sensor.changeByCable(settings -> settings.withExt(Ext.DS18B20_WITH_TIME));
        sensor.loseClock();

        rig.run(Duration.ofHours(2));

        assertThat(Duration.between(sensor.clock(), rig.simulation().now()).abs())
                .isLessThan(Duration.ofSeconds(3));
        assertThat(sensor.downlinks()).hasSize(1);
        assertThat(customer.api()
                        .read("/devices/" + sensor.devEui() + "/frames")
                        .findValuesAsText("warning"))
                .anyMatch(warning -> warning.contains("clock reads 1970"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'dance'                                                                               | action: These devices have no action
        'reboot','parameters':{'when':1}                                                      | It takes none
        'pollLog','parameters':{'from':'2026-01-02T00:00:00Z'}                                | parameters.to: This is required
        'pollLog','parameters':{'from':'2026-01-02T00:00:00Z','to':'2026-01-01T00:00:00Z'}    | parameters.from: The start must be before
        'pollLog','parameters':{'from':'2026-01-01T00:00:00.7Z','to':'2026-01-02T00:00:00Z'}  | The nearest time is 2026-01-01T00:00:01Z
        'setCounter','parameters':{'count':4294967296}                                        | parameters.count: Give a number from 0 to 4294967295
        'rawDownlink','parameters':{'hex':'A600'}                                             | parameters.hex: The command A6
        'rawDownlink','parameters':{'hex':'01000004'}                                         | Interval is out of range: 4 s
        """)
    void badInputNamesItsField(String action, String detail) {
        customer.register("A840410000000001", "");

        assertThat(customer.api()
                        .post("/actions", "{'selector':{'all':true},'dryRun':true,'action':" + action + "}")
                        .problem(422))
                .contains(detail);
    }

    private String outcomes(String rollout) {
        rig.runUntil(
                Duration.ofHours(6),
                () -> customer.api().read(rollout).get("state").asText().equals("completed"));
        return customer.api().read(rollout).get("outcomes").toString().replace('"', '\'');
    }
}
