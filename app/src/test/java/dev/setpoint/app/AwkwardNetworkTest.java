package dev.setpoint.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.simulator.chance.Mishap;
import dev.setpoint.simulator.lht65n.Alarm;
import dev.setpoint.simulator.lht65n.Firmware;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.lht65n.ReceivedDownlink;
import dev.setpoint.simulator.tts.PushFault;
import dev.setpoint.simulator.tts.TtsEventType;
import dev.setpoint.simulator.tts.TtsFaults;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The loop against a network server and devices that do not make it easy. */
class AwkwardNetworkTest extends OnSharedRig {
    private static final String EVERY_TEN_MINUTES = "{'uplinkInterval':600}";
    private static final String WITH_ALARM = "{'uplinkInterval':600,'alarm':{'mode':'probe','low':-25,'high':-15}}";

    @Test
    void aLostDownlinkIsResentByUsAndNotByTheServerToo() {
        Lht65n sensor = joinedFreezer();
        sensor.radio().downlinkLoss().next(2);

        converges(sensor, EVERY_TEN_MINUTES);

        assertThat(customer.application().transmitted(sensor.deviceId())).hasSize(3);
        assertThat(sensor.downlinks()).hasSize(1);
    }

    @Test
    void anAckIsMatchedWithoutASentEventADevEuiOrATime() {
        Lht65n sensor = joinedFreezer();
        customer.application().faults().eventLoss(TtsEventType.DOWNLINK_SENT).always();
        customer.application().faults().bareDownlinkEvents().always();

        converges(sensor, WITH_ALARM);

        assertThat(sensor.downlinks()).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"RATE_LIMITED", "QUEUE_FULL", "UNAVAILABLE", "DROPPED_BEFORE_QUEUEING", "DROPPED_AFTER_QUEUEING"
            })
    void aPushThatGoesWrongEndsInExactlyOneDownlink(PushFault fault) {
        Lht65n sensor = joinedFreezer();
        customer.application().faults().eventLoss(TtsEventType.DOWNLINK_QUEUED).always();
        customer.application().faults().push(fault).next(1);

        converges(sensor, EVERY_TEN_MINUTES);

        assertThat(customer.application().accepted(sensor.deviceId())).hasSize(1);
    }

    @Test
    void aQueueThatSomeoneFlushedIsFilledAgain() {
        Lht65n sensor = joinedFreezer();
        customer.rollOut(EVERY_TEN_MINUTES);
        rig.run(Duration.ZERO);

        customer.application().flushFromOtherSoftware(sensor.deviceId());

        awaitState(sensor, "in_sync");
        assertThat(sensor.downlinks()).hasSize(1);
    }

    @Test
    void aReplacedCommandIsWithdrawnAndOtherSoftwaresItemStays() {
        Lht65n sensor = joinedFreezer();
        customer.application().pushFromOtherSoftware(sensor.deviceId(), 2, "A801", false);
        String first = customer.rollOut("{'uplinkInterval':3600}").get("id").asText();
        rig.run(Duration.ZERO);

        converges(sensor, EVERY_TEN_MINUTES);

        assertThat(sensor.downlinks()).extracting(ReceivedDownlink::hex).containsExactly("A801", "01000258");
        assertThat(customer.api().read("/rollouts/" + first).get("outcomes")).hasToString("{\"superseded\":1}");
    }

    @Test
    void aDeviceThatNeverJoinedGetsItsCommandAfterTheJoin() {
        Lht65n sensor = customer.install(
                ",'networkId':'late'", spec -> spec.deviceId("late").neverJoined());
        customer.rollOut(EVERY_TEN_MINUTES);
        rig.run(Duration.ofHours(2));
        assertThat(customer.setting(sensor, "uplinkInterval").get("cause").asText())
                .isEqualTo("awaiting_join");
        assertThat(customer.api().read("/devices?attention=silent").get("total").asInt())
                .isEqualTo(1);

        sensor.join();

        awaitState(sensor, "in_sync");
    }

    @Test
    void theDailyAllowanceHoldsCommandsBack() {
        Lht65n sensor = joinedFreezer();
        customer.api()
                .send("PATCH", "/connections/" + customer.connectionId(), "{'dailyDownlinkLimit':1}")
                .json(200);
        customer.rollOut(WITH_ALARM);

        rig.run(Duration.ofHours(24));
        assertThat(sensor.downlinks()).hasSize(1);
        assertThat(customer.setting(sensor, "alarm").get("cause").asText()).isEqualTo("awaiting_allowance");

        rig.run(Duration.ofHours(1));
        assertThat(sensor.downlinks()).hasSize(2);
    }

    @Test
    void aWrongApiKeyIsNamedAndTheCommandWaitsForTheRightOne() {
        Lht65n sensor = joinedFreezer();
        String connection = "/connections/" + customer.connectionId();
        customer.api().send("PATCH", connection, "{'apiKey':'NNSXS.WRONG'}").json(200);
        customer.rollOut(EVERY_TEN_MINUTES);
        rig.run(Duration.ofMinutes(5));
        assertThat(customer.api().read(connection).get("trouble").asText())
                .contains("API key")
                .doesNotContain("WRONG");
        assertThat(customer.setting(sensor, "uplinkInterval").get("reason").asText())
                .contains("API key");

        customer.api()
                .send(
                        "PATCH",
                        connection,
                        "{'apiKey':'" + customer.application().apiKey() + "'}")
                .json(200);

        awaitState(sensor, "in_sync");
        assertThat(customer.api().read(connection).get("trouble").isNull()).isTrue();
    }

    @Test
    void firmwareThatIgnoresTheCommandIsNeverInSyncAndItsValueCanBeAccepted() {
        Lht65n sensor = joinedFreezer();
        sensor.ignoreWrites(true);
        customer.rollOut(EVERY_TEN_MINUTES);
        rig.runUntil(Duration.ofHours(3), () -> {
            assertThat(customer.state(sensor)).isNotEqualTo("in_sync");
            return customer.state(sensor).equals("drifted");
        });

        customer.api()
                .post("/drift/accept", "{'selector':{'all':true},'setting':'uplinkInterval'}")
                .json(200);

        assertThat(customer.state(sensor)).isEqualTo("in_sync");
        assertThat(customer.setting(sensor, "uplinkInterval").get("desired").asInt())
                .isEqualTo(1200);
        assertThat(sensor.downlinks()).hasSize(1);
    }

    @Test
    void anExcursionIsNoDrift() {
        Lht65n sensor = joinedFreezer();
        converges(sensor, WITH_ALARM);

        sensor.warmUp();
        rig.run(Duration.ofHours(1));

        assertThat(customer.api()
                        .read("/devices/" + sensor.devEui() + "/readings")
                        .get("items")
                        .size())
                .isGreaterThan(50);
        assertThat(customer.state(sensor)).isEqualTo("in_sync");
    }

    @Test
    void withFramesAndEventsLostDoubledAndReorderedInSyncIsStillTrue() {
        List<Lht65n> sensors = IntStream.range(0, 12)
                .mapToObj(index -> customer.installFreezer(index % 2 == 0 ? "1.3.3" : "1.5.6"))
                .toList();
        TtsFaults faults = customer.application().faults();
        List<Mishap> mishaps = new ArrayList<>(
                List.of(faults.eventLoss(), faults.eventDoubling(), faults.eventDelay(), faults.ackAfterUplink()));
        sensors.forEach(sensor -> mishaps.addAll(
                List.of(sensor.radio().uplinkLoss(), sensor.radio().downlinkLoss())));
        mishaps.forEach(mishap -> mishap.withProbability(0.15));
        customer.rollOut(WITH_ALARM);

        for (int look = 0; look < 24; look++) {
            rig.run(Duration.ofMinutes(20));
            sensors.forEach(this::isToldTruly);
        }
        mishaps.forEach(Mishap::never);
        rig.run(Duration.ofHours(2));
        customer.api().post("/drift/reapply", "{'selector':{'all':true}}").json(200);

        rig.runUntil(Duration.ofHours(4), () -> customer.count("in_sync") == sensors.size());
        assertThat(sensors)
                .allSatisfy(this::isToldTruly)
                .flatMap(Lht65n::unsupportedDownlinks)
                .isEmpty();
    }

    private void isToldTruly(Lht65n sensor) {
        JsonNode device = customer.device(sensor);
        assertThat(device.get("state").asText()).as("%s", device).isNotEqualTo("drifted");
        if (device.at("/settings/uplinkInterval/state").asText().equals("in_sync")) {
            assertThat(sensor.settings().interval()).hasMinutes(10);
        }
        if (device.at("/settings/alarm/state").asText().equals("in_sync")) {
            assertThat(sensor.settings().alarm()).isEqualTo(new Alarm.ProbeLimits(60, -2500, -1500));
        }
    }

    private Lht65n joinedFreezer() {
        return joinedFreezer("1.4.1");
    }

    private void converges(Lht65n sensor, String settings) {
        customer.rollOut(settings);
        awaitState(sensor, "in_sync");
        assertThat(sensor.settings().interval()).hasMinutes(10);
    }

    private void awaitState(Lht65n sensor, String state) {
        rig.runUntil(Duration.ofHours(5), () -> customer.state(sensor).equals(state));
    }

    @Test
    void anAlarmIsSwitchedOffOnceOnADeviceThatHasJustRestarted() {
        Lht65n sensor = joinedFreezer();
        sensor.factoryReset();
        rig.run(Duration.ofMinutes(5));

        customer.rollOut("{'alarm':{'mode':'off'}}");
        rig.runUntil(Duration.ofHours(4), () -> customer.state(sensor).equals("in_sync"));

        assertThat(customer.application().accepted(sensor.deviceId())).hasSize(3);
    }

    @Test
    void reapplyingFindsAnUpgradeWhoseAnswersWereAllLost() {
        Lht65n sensor = joinedFreezer("1.2.4");
        customer.rollOut("{'externalSensor':{'mode':'tmp117'}}");
        sensor.radio().downlinkLoss().always();
        sensor.upgradeFirmware(Firmware.V1_5_6);
        rig.run(Duration.ofHours(3), Duration.ofMinutes(5));
        assertThat(customer.state(sensor)).isEqualTo("unsupported");
        sensor.radio().downlinkLoss().never();

        customer.api().post("/drift/reapply", "{'selector':{'all':true}}").json(200);

        awaitState(sensor, "in_sync");
    }
}
