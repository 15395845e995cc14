package dev.setpoint.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.lht65n.Options;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The settings beyond interval, sensor and alarm, with their evidence and their cost. */
class EverySettingTest extends OnSharedRig {
    @Test
    void eachSettingReachesTheDeviceAndClaimsOnlyWhatItCanShow() {
        Lht65n sensor = joinedFreezer("1.5.6");
        customer.rollOut("""
            {'probeId':true,'timeSync':false,'timeSyncPeriod':172800,'ledAlarm':true,'replay':false,'confirmedUplinks':false,
            'responseLevel':{'mode':'all'},'adr':{'mode':'on'},'rejoinInterval':3600}""");

        rig.run(Duration.ofHours(30));

        assertThat(sensor.settings().options())
                .isEqualTo(new Options(true, false, 2, false, false, true, 5, true, 3, 60));
        assertThat(customer.device(sensor).get("settings").properties())
                .filteredOn(setting -> setting.getValue().get("state").asText().equals("in_sync"))
                .extracting(Map.Entry::getKey)
                .containsExactly("probeId", "replay", "confirmedUplinks", "responseLevel");
        assertThat(customer.state(sensor)).isEqualTo("unconfirmed");
        assertThat(sensor.downlinks()).hasSize(7);
    }

    @Test
    void anEchoTellsOfARefusalThatAnAckWouldHide() {
        Lht65n sensor = joinedFreezer("1.5.6");
        customer.rollOut("{'responseLevel':{'mode':'all'}}");
        runUntilState(sensor, "in_sync");
        sensor.refuseWrites(true);

        customer.rollOut("{'ledAlarm':true}");

        runUntilState(sensor, "failed");
        assertThat(customer.setting(sensor, "ledAlarm").get("reason").asText()).contains("refused");
    }

    @Test
    void acksUseUpTheAllowanceYetCanAlwaysBeSwitchedOff() {
        customer.api()
                .send("PATCH", "/connections/" + customer.connectionId(), "{'dailyDownlinkLimit':10}")
                .json(200);
        Lht65n sensor = joinedFreezer("1.4.1");
        assertThat(customer.api()
                        .post("/rollouts", "{'selector':{'all':true},'settings':{'replay':true},'dryRun':true}")
                        .json(200)
                        .get("warnings")
                        .toString())
                .contains("counts against the allowance", "use up the daily allowance");
        customer.rollOut("{'replay':true}");
        rig.run(Duration.ofHours(5));
        assertThat(customer.setting(sensor, "replay").get("evidence").asText()).isEqualTo("delivered");

        customer.rollOut("{'ledAlarm':true}");
        rig.run(Duration.ofHours(1));
        assertThat(customer.setting(sensor, "ledAlarm").get("cause").asText()).isEqualTo("awaiting_allowance");
        customer.rollOut("{'replay':false}");
        rig.run(Duration.ofHours(1));

        assertThat(customer.setting(sensor, "replay").get("state").asText()).isEqualTo("in_sync");
        assertThat(sensor.settings().options().ledAlarm()).isFalse();
    }

    @Test
    void samplesAreChartedAtEstimatedTimes() {
        Lht65n sensor = joinedFreezer("1.4.1");
        customer.rollOut("{'alarm':{'mode':'multiSample','sensor':'ds18b20','samples':30,'low':-40,'high':0}}");

        rig.run(Duration.ofMinutes(70));

        assertThat(customer.api()
                        .read("/devices/" + sensor.devEui() + "/readings")
                        .findParents("timeEstimated"))
                .hasSize(30)
                .allSatisfy(reading ->
                        assertThat(reading.get("probeTemperature").asDouble()).isBetween(-25.0, -10.0));
    }
}
