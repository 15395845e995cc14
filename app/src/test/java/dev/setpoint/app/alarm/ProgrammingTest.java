package dev.setpoint.app.alarm;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.simulator.lht65n.Alarm;
import dev.setpoint.simulator.lht65n.BuiltInLimits;
import dev.setpoint.simulator.lht65n.Ext;
import dev.setpoint.simulator.lht65n.Firmware;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.lht65n.Lht65nSpec;
import dev.setpoint.simulator.lht65n.Settings;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** How policies reach sensors, as the simulated devices really hold them. */
class ProgrammingTest extends WithAlarms {
    private static final String FREEZERS = "'metric':'probeTemperature','low':-25,'high':-14.5,'delaySeconds':900";
    private static final Alarm ON_THE_PROBE = new Alarm.ProbeLimits(240, -2500, -1450);

    @Test
    void mixedFirmwareGetsWhatItCanDoAndMoreAfterAnUpgrade() {
        Lht65n old = joinedFreezer("1.2.0");
        Lht65n recent = joinedFreezer("1.4.1");
        Lht65n unknown = customer.install("", spec -> spec.firmware("1.5.6"));

        String policy = policy(FREEZERS);
        assertThat(coverage(policy))
                .containsExactly(
                        "1.4.1 1140 Reports every 4 min while its probe is below -25 °C or above -14.5 °C.",
                        "1.2.0 2100 An alarm on the probe needs firmware 1.3.1 or later.",
                        "null 2100 It needs firmware 1.3.1 or later. The device is asked for its version, and is set if that is enough.");
        runUntilState(recent, "in_sync");
        runUntilState(unknown, "in_sync");
        assertThat(List.of(recent, unknown))
                .allSatisfy(sensor -> assertThat(sensor.settings().alarm()).isEqualTo(ON_THE_PROBE));
        assertThat(old.downlinks()).isEmpty();

        old.upgradeFirmware(Firmware.of("1.3.3"));
        declare(old, "'1.3.3'");
        runUntilState(old, "in_sync");

        assertThat(old.settings().alarm()).isEqualTo(ON_THE_PROBE);
        assertThat(List.of(old, recent, unknown))
                .allSatisfy(sensor -> assertThat(sensor.unsupportedDownlinks()).isEmpty());
    }

    @Test
    void aSensorWakesEarlyAndTheServerKeepsToTheExactLimit() {
        Lht65n sensor = joinedFreezer("1.2.0");
        policy("'metric':'temperature','high':-14.5,'delaySeconds':900");
        rig.runUntil(Duration.ofHours(1), () -> sensor.settings().alarm() instanceof Alarm.BuiltIn);
        assertThat(sensor.settings().builtInLimits()).isEqualTo(new BuiltInLimits(5, -40, -15));

        sensor.setTemperature(new BigDecimal("-14.7"));
        rig.run(Duration.ofMinutes(30));
        assertThat(alarms()).isEmpty();

        sensor.setTemperature(new BigDecimal("-14.4"));
        rig.run(Duration.ofMinutes(5 + 15));
        assertThat(alarms()).containsExactly("range open");
    }

    @Test
    void theMoreSeverePolicyHasTheAlarmModeAndTheServerEnforcesBoth() {
        Lht65n sensor = joinedFreezer("1.4.1");
        String weaker = policy("'metric':'temperature','high':-10,'severity':'warning'");
        String stronger = policy(FREEZERS);
        String younger = policy("'metric':'probeTemperature','high':-12");
        runUntilState(sensor, "in_sync");

        assertThat(sensor.settings().alarm()).isEqualTo(ON_THE_PROBE);
        assertThat(Stream.of(weaker, stronger, younger)
                        .map(policy -> customer.api()
                                .read(policy + "/coverage")
                                .at("/items/0/lostTo")
                                .asText()))
                .containsExactly("the policy \"Fridges\"", "null", "the policy \"Fridges\"");
        sensor.warmUp();
        rig.run(Duration.ofMinutes(20));
        assertThat(alarms()).containsExactly("range open", "range open", "range open");

        sensor.coolDown();
        List.of(stronger, younger).forEach(policy -> customer.api().send("DELETE", policy, ""));
        rig.runUntil(Duration.ofHours(2), () -> sensor.settings().alarm() instanceof Alarm.BuiltIn);
    }

    @Test
    void anAlarmThatNoPolicyWantsAnyMoreIsSwitchedOff() {
        Lht65n moved = joinedFreezer("1.4.1");
        Lht65n staying = joinedFreezer("1.4.1");
        String policy = policy(FREEZERS);
        change(policy, "'selector':{'tags':{'kind':'freezer'}}");
        runUntilState(moved, "in_sync");
        runUntilState(staying, "in_sync");

        customer.api()
                .send("PATCH", "/devices/" + moved.devEui(), "{'tags':{'kind':'room'}}")
                .json(200);
        runUntilState(moved, "in_sync");
        assertThat(moved.settings().alarm()).isEqualTo(new Alarm.Off());
        assertThat(staying.settings().alarm()).isEqualTo(ON_THE_PROBE);

        customer.api().send("DELETE", policy, "");
        runUntilState(staying, "in_sync");
        assertThat(staying.settings().alarm()).isEqualTo(new Alarm.Off());
    }

    @Test
    void aPolicyThatNeverArrivedLeavesTheDeviceAlone() {
        Lht65n sensor = customer.install(",'firmware':'1.4.1'", Lht65nSpec::neverJoined);

        customer.api().send("DELETE", policy(FREEZERS), "");

        assertThat(customer.state(sensor)).isEqualTo("unmanaged");
    }

    @Test
    void aRollBackRestoresWhatWasThereBeforeTheFirstCompilation() {
        Lht65n sensor = joinedFreezer("1.3.3");
        sensor.changeByCable(settings -> settings.withAlarm(new Alarm.ProbeChange(10, 3)));
        customer.api()
                .post("/devices/" + sensor.devEui() + "/console/output", "AT+CFG\n" + sensor.type("AT+CFG"))
                .json(200);
        assertThat(customer.setting(sensor, "alarm").at("/reported/mode").asText())
                .isEqualTo("fluctuation");
        String rollout = "/rollouts/"
                + customer.api().read(policy(FREEZERS)).at("/rollout/id").asText();
        runUntilState(sensor, "in_sync");

        declare(sensor, "null");
        assertThat(customer.setting(sensor, "alarm").at("/desired/mode").asText())
                .isEqualTo("probe");
        declare(sensor, "'1.2.0'");
        declare(sensor, "'1.3.3'");
        runUntilState(sensor, "in_sync");
        customer.api().post(rollout + "/rollback", "").json(201);

        rig.runUntil(Duration.ofHours(2), () -> sensor.settings().alarm().equals(new Alarm.ProbeChange(10, 3)));
    }

    @Test
    void aProbeAlarmIsNotSentToASensorWithoutAProbe() {
        Lht65n sensor =
                customer.install(",'firmware':'1.4.1'", spec -> spec.settings(Settings.FACTORY.withExt(Ext.NONE)));
        rig.run(Duration.ofMinutes(5));

        String policy = policy(FREEZERS);
        rig.run(Duration.ofMinutes(45));

        assertThat(coverage(policy)).singleElement().asString().contains("2100", "external sensor (none)");
        assertThat(customer.state(sensor)).isEqualTo("unsupported");
        assertThat(sensor.settings().alarm()).isEqualTo(new Alarm.Off());
    }

    @Test
    void onlyAContactIsSetToReportBothEdges() {
        Lht65n probe = joinedFreezer("1.4.1");
        policy("'metric':'contact','high':0,'delaySeconds':300");
        Lht65n door = customer.install(
                ",'firmware':'1.4.1'", spec -> spec.settings(Settings.FACTORY.withExt(Ext.CONTACT, 3)));

        rig.runUntil(Duration.ofHours(2), () -> door.settings().extOption() == 1);

        assertThat(probe.downlinks()).isEmpty();
    }

    private void declare(Lht65n sensor, String version) {
        customer.api()
                .send("PATCH", "/devices/" + sensor.devEui(), "{'firmware':" + version + "}")
                .json(200);
    }

    private List<String> coverage(String policy) {
        return customer.api()
                .read(policy + "/coverage")
                .get("items")
                .valueStream()
                .map(row -> Stream.of("firmware", "detectionSeconds", "onDevice")
                        .map(member -> row.get(member).asText())
                        .collect(joining(" ")))
                .toList();
    }
}
