package dev.setpoint.domain.reconcile;

import static dev.setpoint.domain.reconcile.ToyDriver.ALARM;
import static dev.setpoint.domain.reconcile.ToyDriver.BUILT_IN;
import static dev.setpoint.domain.reconcile.ToyDriver.INTERVAL;
import static dev.setpoint.domain.reconcile.ToyDriver.OFF;
import static dev.setpoint.domain.reconcile.ToyDriver.PROBE;
import static dev.setpoint.domain.reconcile.ToyDriver.SENSOR;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.NetworkEvent.Fate;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.domain.network.Radio;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingValue;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EvidenceTest {
    private static final SettingValue TMP117 = SettingValue.ofMode("tmp117");

    private final Bench bench = Bench.running("1.4.1");

    @Test
    void anAckAloneIsNeverInSync() {
        bench.desire(ALARM, PROBE).delivers("set alarm probe 8");

        assertThat(bench.status(ALARM).state()).isEqualTo(SyncState.UNCONFIRMED);
        assertThat(bench.status(ALARM).evidence()).isEqualTo(Evidence.DELIVERED);
    }

    @Test
    void aWriteIsFollowedByAReadBackThatProvesIt() {
        bench.holdsProbeAlarm();

        assertThat(bench.status(ALARM).state()).isEqualTo(SyncState.IN_SYNC);
        assertThat(bench.commandStatuses()).containsExactly(CommandStatus.DELIVERED, CommandStatus.ANSWERED);
    }

    @Test
    void aSettingWithNoReadBackStaysUnconfirmed() {
        bench.desire(ALARM, BUILT_IN).delivers("set alarm builtIn").measuresEvery(1200, 10);

        assertThat(bench.cause(ALARM)).isEqualTo(Cause.UNPROVABLE);
        assertThat(bench.claim()).isEmpty();
    }

    @Test
    void aVerifiedEqualValueCostsNoDownlink() {
        bench.withSensor("tmp117").measures(10).desire(SENSOR, TMP117);

        assertThat(bench.cause(SENSOR)).isEqualTo(Cause.PROVEN);
        assertThat(bench.commandStatuses()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"true,tmp117,PROVEN", "false,tmp117,PROVEN", "true,ds18b20,IGNORED", "false,ds18b20,IGNORED"})
    void theUplinkThatCarriesAnAckDecidesInEitherOrder(boolean ackFirst, String shown, Cause expected) {
        bench.desire(SENSOR, TMP117)
                .pushes("set sensor tmp117")
                .measures(1200)
                .withSensor(shown)
                .pass(1200);
        NetworkEvent.Uplink uplink = bench.measurement();
        bench.pass(1);

        if (ackFirst) {
            bench.news(Fate.ACKNOWLEDGED).receive(uplink);
        } else {
            bench.receive(uplink).news(Fate.ACKNOWLEDGED);
        }

        assertThat(bench.cause(SENSOR)).isEqualTo(expected);
        assertThat(bench.status(SENSOR).evidence()).isEqualTo(Evidence.VERIFIED);
    }

    @Test
    void aSettingShowsItsWeakestField() {
        bench.desire(SENSOR, ToyDriver.counter("rising"))
                .withSensor("counter")
                .delivers("set sensor counter rising")
                .measures(1200);

        assertThat(bench.status(SENSOR).evidence()).isEqualTo(Evidence.DELIVERED);
        assertThat(bench.cause(SENSOR)).isEqualTo(Cause.UNPROVABLE);
        assertThat(bench.withSensor("ds18b20").measures(1200).status(SENSOR).state())
                .isEqualTo(SyncState.DRIFTED);
    }

    @Test
    void anOldFrameThatArrivesLateChangesNothing() {
        NetworkEvent.Uplink old = bench.pass(10).measurement();

        bench.withSensor("tmp117").measures(1200).desire(SENSOR, TMP117).receive(old);

        assertThat(bench.cause(SENSOR)).isEqualTo(Cause.PROVEN);
    }

    @Test
    void aFrameFromBeforeARestartProvesNothing() {
        NetworkEvent.Uplink old = bench.withSensor("tmp117").pass(10).measurement();

        bench.join().receive(old).desire(SENSOR, TMP117);

        assertThat(bench.status(SENSOR).state()).isEqualTo(SyncState.PENDING);
    }

    @Test
    void aFrameMadeUpInTheServersConsoleProvesNothing() {
        NetworkEvent.Uplink real = bench.withSensor("tmp117").pass(10).measurement();

        bench.receive(new NetworkEvent.Uplink(real.sender(), real.at(), 0, real.payload(), "Simulated", Radio.UNKNOWN));

        assertThat(bench.status(SENSOR).evidence()).isEqualTo(Evidence.NONE);
        assertThat(bench.device().lastSeen()).isEmpty();
    }

    @Test
    void aJoinPutsAnAlarmInDoubtUntilItIsReadBack() {
        bench.holdsProbeAlarm().join();
        assertThat(bench.cause(ALARM)).isEqualTo(Cause.RECHECKING);

        bench.pushes("ask version").statesVersion("1.4.1").pushes("ask alarm").statesAlarm(PROBE);

        assertThat(bench.cause(ALARM)).isEqualTo(Cause.PROVEN);
    }

    @Test
    void aCounterThatStartsAgainCountsAsAJoin() {
        assertThat(bench.holdsProbeAlarm().counterRestarts().measures(100).cause(ALARM))
                .isEqualTo(Cause.RECHECKING);
    }

    @Test
    void aFactoryResetIsDriftThatIsNotRepairedUnasked() {
        bench.holdsProbeAlarm()
                .join()
                .pushes("ask version")
                .statesVersion("1.4.1")
                .pushes("ask alarm")
                .statesAlarm(OFF);

        assertThat(bench.cause(ALARM)).isEqualTo(Cause.RESET);
        assertThat(bench.pass(86_400).claim()).isEmpty();
        assertThat(bench.reapply().pushes("set alarm probe 8").cause(ALARM)).isEqualTo(Cause.AWAITING_UPLINK);
    }

    @Test
    void aRepairAlsoSendsWhatCannotBeReadBack() {
        Bench unknown = new Bench()
                .withSensor("tmp117")
                .measures(10)
                .desire(SENSOR, TMP117)
                .desire(ALARM, BUILT_IN)
                .delivers("set alarm builtIn");

        unknown.withSensor("ds18b20").measures(1200);
        assertThat(unknown.cause(SENSOR)).isEqualTo(Cause.CHANGED);
        assertThat(unknown.cause(ALARM)).isEqualTo(Cause.IN_DOUBT);

        unknown.reapply().delivers("set alarm builtIn").withSensor("tmp117").delivers("set sensor tmp117");
        assertThat(unknown.cause(SENSOR)).isEqualTo(Cause.PROVEN);
    }

    @Test
    void anUnansweredReadBackLeavesTheSettingUnconfirmed() {
        bench.desire(ALARM, PROBE).delivers("set alarm probe 8");

        for (int attempt = 0; attempt < 3; attempt++) {
            bench.delivers("ask alarm").pass(120);
        }

        assertThat(bench.claim()).isEmpty();
        assertThat(bench.cause(ALARM)).isEqualTo(Cause.IN_DOUBT);
        assertThat(bench.status(ALARM).reason()).contains("did not answer");
    }

    @Test
    void anotherProgramsDownlinkIsCheckedAndNamedAsTheCause() {
        bench.holdsProbeAlarm().pass(600).news(null, bench.driver.downlink(ALARM, OFF), Fate.SENT);
        assertThat(bench.cause(ALARM)).isEqualTo(Cause.RECHECKING);

        assertThat(bench.pushes("ask alarm").statesAlarm(OFF).cause(ALARM)).isEqualTo(Cause.OVERWRITTEN);
    }

    @Test
    void aDoubledAckDoesNotHideDrift() {
        Errand write = bench.desire(ALARM, PROBE).delivers("set alarm probe 8").lastPush();
        bench.pushes("ask alarm").statesAlarm(OFF).pass(60);

        assertThat(bench.news(write.reference(), write.payload(), Fate.ACKNOWLEDGED)
                        .cause(ALARM))
                .isEqualTo(Cause.IGNORED);
    }

    @Test
    void anOlderRolloutNeverOverwritesANewerOne() {
        Desired older =
                new Desired(SettingValue.scalar(300), Desired.Layer.OVERRIDE, 0, UUID.randomUUID(), "ops", bench.now);

        bench.pass(1).desireInterval(600).edit(device -> device.wishes().desire(Map.of(INTERVAL, older)));

        assertThat(bench.status(INTERVAL).desired().value()).isEqualTo(SettingValue.scalar(600));
    }

    @Test
    void anOverrideBeatsAProfileWhichIsKeptBeneathIt() {
        Desired profile = new Desired(
                SettingValue.scalar(300), Desired.Layer.PROFILE, 9, UUID.randomUUID(), "ops", bench.now.plusSeconds(5));

        bench.desireInterval(600).edit(device -> device.wishes().desire(Map.of(INTERVAL, profile)));

        assertThat(bench.status(INTERVAL).desired().value()).isEqualTo(SettingValue.scalar(600));
        assertThat(bench.device().twin().setting(INTERVAL).layers()).contains(profile);
    }

    @Test
    void aDriftedValueFromBeforeARestartProvesNothing() {
        Bench bench = Bench.running("1.4.1")
                .holdsProbeAlarm()
                .statesAlarm(ToyDriver.probe(30))
                .join();

        bench.desire(ALARM, ToyDriver.probe(30));

        assertThat(bench.status(ALARM).state()).isEqualTo(SyncState.PENDING);
    }

    @ParameterizedTest
    @EnumSource(names = {"QUEUED", "SENT", "RETRYING", "UNACKNOWLEDGED"})
    void anySignOfOtherSoftwaresDownlinkEndsTheProof(Fate fate) {
        Bench bench = Bench.running("1.4.1").holdsProbeAlarm().pass(60);

        bench.news(null, bench.driver.downlink(ALARM, ToyDriver.OFF), fate);

        assertThat(bench.cause(ALARM)).isEqualTo(Cause.RECHECKING);
        bench.pushes("ask alarm");
    }

    @Test
    void aNewSessionIsARestartEvenIfTheCounterHasMovedOn() {
        Bench bench = Bench.running("1.4.1");
        bench.session = 1;
        bench.holdsProbeAlarm().session = 2;

        assertThat(bench.measures(1200).cause(ALARM)).isEqualTo(Cause.RECHECKING);
    }

    @Test
    void anAnswerThatFitsNoValueEndsTheProof() {
        Bench bench = Bench.running("1.4.1").holdsProbeAlarm().says(new Finding.Unclear(ALARM, null));

        assertThat(bench.cause(ALARM)).isEqualTo(Cause.RECHECKING);
    }

    @Test
    void anUplinkDatedAheadDoesNotOutrankThoseThatFollowIt() {
        Bench bench = Bench.running("1.4.1").desire(SENSOR, SettingValue.ofMode("ds18b20"));
        NetworkEvent.Uplink ahead = bench.pass(72_000).measurement();
        bench.pass(-72_000).receive(ahead);

        bench.withSensor("tmp117").measures(1200);

        assertThat(bench.status(SENSOR).state()).isEqualTo(SyncState.DRIFTED);
    }

    @Test
    void anAckDatedByASlowGatewayStillOutranksEarlierProof() {
        Bench slow = Bench.running("1.4.1")
                .desireInterval(1200)
                .delivers("set interval 1200")
                .measuresEvery(1200, 5);
        assertThat(slow.status(ToyDriver.INTERVAL).state()).isEqualTo(SyncState.IN_SYNC);
        slow.desireInterval(600)
                .serve(Errand.Kind.PUSH, new QueueAnswer.Queued("t", false))
                .measures(1200)
                .ticketed("t", NetworkEvent.Fate.SENT, slow.now)
                .desireInterval(1200);

        slow.pass(600).ticketed("t", NetworkEvent.Fate.ACKNOWLEDGED, slow.now.minusSeconds(7200));

        assertThat(slow.status(ToyDriver.INTERVAL).state()).isEqualTo(SyncState.PENDING);
    }
}
