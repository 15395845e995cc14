package dev.setpoint.domain.reconcile;

import static dev.setpoint.domain.reconcile.ToyDriver.ALARM;
import static dev.setpoint.domain.reconcile.ToyDriver.INTERVAL;
import static dev.setpoint.domain.reconcile.ToyDriver.PROBE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.Vitals;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.firmware.Firmware;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.network.NetworkEvent.Fate;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.domain.setting.Evidence;
import org.junit.jupiter.api.Test;

class FirmwareTest {
    @Test
    void anUnknownDeviceIsAskedBeforeItGetsBytesThatDependOnItsVersion() {
        Bench bench = new Bench().desire(ALARM, PROBE);
        assertThat(bench.cause(ALARM)).isEqualTo(Cause.ASKING_VERSION);

        bench.pushes("ask version").statesVersion("1.4.1").pushes("set alarm probe 8");

        assertThat(bench.device().firmware().inWords()).isEqualTo("1.4.1");
    }

    @Test
    void bytesThatEveryVersionHasNeedNoQuestion() {
        assertThat(new Bench().desireInterval(600).delivers("set interval 600").claim())
                .isEmpty();
    }

    @Test
    void silenceMeansUnknownAndEndsAfterThreeTries() {
        Bench bench = new Bench().desire(ALARM, PROBE);

        for (int attempt = 0; attempt < 3; attempt++) {
            bench.delivers("ask version").pass(120);
        }

        assertThat(bench.claim()).isEmpty();
        assertThat(bench.cause(ALARM)).isEqualTo(Cause.VERSION_UNKNOWN);
        bench.edit(device -> device.declareFirmware(Version.parse("1.3.3"))).pushes("set alarm probe 8");
    }

    @Test
    void aFloorIsEnough() {
        Bench bench = new Bench()
                .says(new Finding.RunsAtLeast(Version.parse("1.3.2")))
                .desire(ALARM, PROBE)
                .pushes("set alarm probe 8");

        assertThat(bench.device().firmware().exactVersion()).isEmpty();
    }

    @Test
    void anUpgradeReleasesAnUnsupportedSetting() {
        Bench bench = Bench.running("1.2.4").desire(ALARM, PROBE).measures(1200);
        assertThat(bench.status(ALARM).state()).isEqualTo(SyncState.UNSUPPORTED);
        assertThat(bench.status(ALARM).reason()).contains("1.3.1");
        assertThat(bench.claim()).isEmpty();

        bench.join().pushes("ask version").statesVersion("1.4.1").pushes("set alarm probe 8");
    }

    @Test
    void aNewVersionVoidsTheEvidenceAndSendsEverythingAgain() {
        Bench bench = Bench.running("1.4.1").holdsProbeAlarm().statesVersion("1.5.6");

        assertThat(bench.status(ALARM).evidence()).isEqualTo(Evidence.NONE);
        bench.pushes("set alarm probe 8");
    }

    @Test
    void bytesAreChosenAtHandoverNotWhenQueued() {
        Bench bench = Bench.running("1.4.1")
                .desire(ALARM, PROBE)
                .edit(device -> device.declareFirmware(Version.parse("1.2.4")));

        assertThat(bench.claim()).isEmpty();
        assertThat(bench.commandStatuses()).containsExactly(CommandStatus.CANCELLED);
    }

    @Test
    void bytesThatTurnOutWrongAreWithdrawn() {
        Bench bench = Bench.running("1.4.1").desire(ALARM, PROBE).pushes("set alarm probe 8");

        bench.edit(device -> device.declareFirmware(Version.parse("1.2.4")))
                .serve(Errand.Kind.WITHDRAW, new QueueAnswer.Withdrawn());

        assertThat(bench.cause(ALARM)).isEqualTo(Cause.CANNOT_HOLD);
    }

    @Test
    void aFirstJoinLeavesADeclaredVersionTrusted() {
        assertThat(Bench.running("1.4.1")
                        .join()
                        .desire(ALARM, PROBE)
                        .pushes("set alarm probe 8")
                        .claim())
                .isEmpty();
    }

    @Test
    void aDeclaredVersionOutlivesOneUnansweredQuestion() {
        Bench bench = Bench.running("1.3.3")
                .holdsProbeAlarm()
                .join()
                .delivers("ask version")
                .pass(120)
                .pushes("ask alarm");

        assertThat(bench.device().firmware().inWords()).isEqualTo("1.3.3");
    }

    @Test
    void aReportedVersionDoesNotOutliveSilenceAfterARestart() {
        Bench bench = new Bench().statesVersion("1.4.1").holdsProbeAlarm().join();

        for (int attempt = 0; attempt < 3; attempt++) {
            bench.delivers("ask version").pass(120);
        }

        assertThat(bench.claim()).isEmpty();
        assertThat(bench.device().firmware()).isEqualTo(new Firmware.Unknown());
        assertThat(bench.cause(ALARM)).isEqualTo(Cause.IN_DOUBT);
    }

    @Test
    void aFeatureInUseOverrulesAnOlderDeclaration() {
        Bench bench = Bench.running("1.2.4").says(new Finding.RunsAtLeast(Version.parse("1.4.1")));

        assertThat(bench.device().firmware().inWords()).isEqualTo("1.4.1 or later");
    }

    @Test
    void anotherModelGetsNoCommands() {
        Bench bench = new Bench()
                .desire(ALARM, PROBE)
                .pushes("ask version")
                .news(Fate.SENT)
                .says(new Finding.OtherModel("LHT52"))
                .desireInterval(600);

        assertThat(bench.claim()).isEmpty();
        assertThat(bench.status(INTERVAL).reason()).contains("LHT52");
        assertThat(bench.measures(1200).device().vitals()).isEqualTo(Vitals.NONE);
    }

    @Test
    void aLongerIntervalGoesLast() {
        Bench bench = Bench.running("1.4.1").desire(ALARM, PROBE).desireInterval(86_400);

        bench.delivers("set alarm probe 8")
                .pushes("ask alarm")
                .statesAlarm(PROBE)
                .pushes("set interval 86400");

        assertThat(bench.cause(ALARM)).isEqualTo(Cause.PROVEN);
    }

    @Test
    void aRestartWithdrawsBytesThatDependOnTheVersionUntilItIsKnownAgain() {
        Bench bench = Bench.running("1.4.1").measures(1200).desire(ALARM, PROBE).pushes("set alarm probe 8");

        bench.join()
                .serve(Errand.Kind.WITHDRAW, new QueueAnswer.Withdrawn())
                .pushes("ask version")
                .statesVersion("1.4.1")
                .pushes("set alarm probe 8");

        assertThat(bench.claim()).isEmpty();
    }

    @Test
    void aQuestionThatTheDeviceAnswersUnaskedIsWithdrawnBeforeTheNextCommand() {
        Bench bench = new Bench()
                .desire(ALARM, PROBE)
                .pushes("ask version")
                .saysUnasked(new Finding.Runs(Version.parse("1.4.1")));

        bench.serve(Errand.Kind.WITHDRAW, new QueueAnswer.Withdrawn()).pushes("set alarm probe 8");

        assertThat(bench.commandStatuses()).containsExactly(CommandStatus.ANSWERED, CommandStatus.WITH_SERVER);
    }

    @Test
    void reapplyingAsksAnotherModelWhatItIsAndNothingElse() {
        Bench bench = new Bench().says(new Finding.OtherModel("LHT52")).desireInterval(600);

        bench.reapply().pushes("ask version").says(new Finding.OtherModel("LHT52"));
        assertThat(bench.claim()).isEmpty();

        bench.reapply().pushes("ask version").statesVersion("1.4.1").pushes("set interval 600");
    }
}
