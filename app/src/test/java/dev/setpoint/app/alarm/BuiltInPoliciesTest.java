package dev.setpoint.app.alarm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.simulator.lht65n.Ext;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BuiltInPoliciesTest extends WithAlarms {
    @Test
    void silenceFollowsTheDevicesOwnIntervalAndSurvivesARestart() {
        customer.register(FRIDGE, "");
        customer.register("A840410000FFFF02", "");
        measure(0, 5);
        runTo(30);

        rig.restart();
        runTo(60);
        assertThat(alarms()).isEmpty();
        runTo(70);
        assertThat(alarms()).containsExactly("silence open");

        report(minute(1), 5);
        assertThat(history()).as("after an event that was held up").containsExactly("0/61/- null");
        measure(75, 5);
        assertThat(history()).containsExactly("0/61/75 null");
    }

    @Test
    void aBatteryIsDueAt2600MillivoltsAndMustClearlyRecover() {
        Lht65n sensor = joinedFreezer("1.4.1");
        assertThat(withBattery(sensor, 2601)).isEmpty();
        assertThat(withBattery(sensor, 2600)).containsExactly("low_battery open");
        assertThat(withBattery(sensor, 2650)).containsExactly("low_battery open");
        assertThat(withBattery(sensor, 3050)).containsExactly("low_battery cleared");
    }

    @Test
    void onlyAProbeThatHasMeasuredCanBeLost() {
        Lht65n sensor = joinedFreezer("1.4.1");
        customer.installFreezer("1.4.1").unplugProbe();

        sensor.unplugProbe();
        rig.run(Duration.ofMinutes(45));
        assertThat(alarms()).containsExactly("lost_probe open");

        sensor.plugInProbe();
        rig.run(Duration.ofMinutes(20));
        assertThat(alarms()).containsExactly("lost_probe cleared");
    }

    @Test
    void aBatchOfBuiltInSamplesLosesNoProbe() {
        Lht65n sensor = joinedFreezer("1.4.1");
        customer.rollOut(
                "{'alarm':{'mode':'multiSample','sensor':'builtIn','samples':3,'low':-40,'high':40,'checkSeconds':60}}");

        rig.run(Duration.ofMinutes(60));

        assertThat(customer.api()
                        .read("/devices/" + sensor.devEui() + "/readings")
                        .findValuesAsText("timeEstimated"))
                .contains("true");
        assertThat(alarms()).isEmpty();
    }

    @Test
    void driftAlarmsOnlyOnceItLasts() {
        change(builtIn("drift"), "'delaySeconds':3600");
        Lht65n sensor = joinedFreezer("1.4.1");
        customer.rollOut("{'externalSensor':{'mode':'ds18b20'}}");
        runUntilState(sensor, "in_sync");

        sensor.changeByCable(settings -> settings.withExt(Ext.NONE));
        runUntilState(sensor, "drifted");
        assertThat(alarms()).isEmpty();
        rig.run(Duration.ofHours(1));
        assertThat(alarms()).containsExactly("drift open");

        sensor.changeByCable(settings -> settings.withExt(Ext.DS18B20));
        runUntilState(sensor, "in_sync");
        assertThat(alarms()).containsExactly("drift cleared");
    }

    @Test
    void aQuietConnectionStandsInForItsDevicesAndAfterwardsOnlyThoseStillSilentAlarm() {
        List<Lht65n> sensors = fourSensors();

        sensors.forEach(Lht65n::goSilent);
        runTo(150);
        assertThat(alarms()).containsExactly("quiet_connection open");
        assertThat(newestAlarm().get("connection").asText()).isEqualTo(customer.connectionId());

        sensors.subList(1, 4).forEach(Lht65n::comeBack);
        runTo(200);
        assertThat(alarms()).containsExactly("quiet_connection cleared");
        runTo(240);
        assertThat(alarms()).containsExactly("quiet_connection cleared", "silence open");
        assertThat(newestAlarm().get("device").asText())
                .isEqualTo(sensors.get(0).devEui());
        assertThat(Instant.parse(newestAlarm().get("raisedAt").asText())).isAfter(minute(200));
    }

    @Test
    void theFirstEventAfterSetpointWasDownBringsNoFlood() {
        List<Lht65n> sensors = fourSensors();
        sensors.forEach(Lht65n::goSilent);
        rig.simulation().advanceBy(Duration.ofHours(3));
        sensors.forEach(Lht65n::comeBack);
        customer.register(FRIDGE, "");

        report(rig.simulation().now(), 5);
        rig.run(Duration.ofMinutes(30));

        assertThat(alarms()).containsExactly("quiet_connection cleared");
    }

    @Test
    void switchingSilenceOffClosesTheConnectionsAlarmAndOnRaisesItAgain() {
        fourSensors().forEach(Lht65n::goSilent);
        runTo(70);

        change(builtIn("silence"), "'enabled':false");
        runTo(140);
        assertThat(alarms()).containsExactly("quiet_connection cleared");

        change(builtIn("silence"), "'enabled':true");
        rig.catchUp();
        assertThat(alarms()).containsExactly("quiet_connection cleared", "quiet_connection open");
    }

    private List<Lht65n> fourSensors() {
        List<Lht65n> sensors =
                Stream.generate(() -> customer.installFreezer("1.4.1")).limit(4).toList();
        runTo(5);
        return sensors;
    }

    private List<String> withBattery(Lht65n sensor, int millivolts) {
        sensor.setBatteryMillivolts(millivolts);
        sensor.pressButton();
        rig.run(Duration.ofMinutes(1));
        return alarms();
    }
}
