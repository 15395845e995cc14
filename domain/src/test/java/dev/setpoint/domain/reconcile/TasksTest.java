package dev.setpoint.domain.reconcile;

import static dev.setpoint.domain.action.Task.Ending.DONE;
import static dev.setpoint.domain.action.Task.Ending.FAILED;
import static dev.setpoint.domain.action.Task.Ending.NEEDS_FIRMWARE;
import static dev.setpoint.domain.action.Task.Ending.UNCONFIRMED;
import static dev.setpoint.domain.action.Task.Ending.UNSUPPORTED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.network.NetworkEvent.Fate;
import dev.setpoint.domain.network.QueueAnswer;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TasksTest {
    private final Bench bench = Bench.running("1.4.1");

    @Test
    void tasksAreDoneInOrderAndEachEndsByItsOwnSign() {
        bench.assign("poll").assign("reboot");

        bench.pushes("poll").says(new Finding.LogReply()).pushes("reboot").says(new Finding.Restarts());

        assertThat(bench.endings).containsExactly(DONE, DONE);
    }

    @Test
    void whatIsNotSafeToRepeatIsTransmittedOnce() {
        bench.assign("reboot").pushes("reboot").news(Fate.SENT).measures(1200).news(Fate.UNACKNOWLEDGED);

        assertThat(bench.claim()).isEmpty();
        assertThat(bench.endings).containsExactly(UNCONFIRMED);
    }

    @Test
    void norIsItPushedAgainAfterACallThatTimedOut() {
        bench.assign("reboot")
                .serve(Errand.Kind.PUSH, new QueueAnswer.Uncertain("Timed out"))
                .pass(60)
                .serve(Errand.Kind.FIND, new QueueAnswer.Absent());

        bench.measures(1200).pass(60).serve(Errand.Kind.FIND, new QueueAnswer.Absent());

        assertThat(bench.claim()).isEmpty();
        assertThat(bench.endings).containsExactly(UNCONFIRMED);
    }

    @Test
    void oneThatNoGatewayTransmittedIsTriedAgain() {
        bench.assign("reboot").pushes("reboot").news(Fate.NOT_SENT).pushes("reboot");

        assertThat(bench.endings).isEmpty();
    }

    @Test
    void aRestartWhileTheCommandIsStillQueuedIsNotItsDoing() {
        bench.assign("reboot").pushes("reboot").join();

        assertThat(bench.endings).isEmpty();
    }

    @Test
    void aQuestionThatIsNeverAnsweredFailsAfterThreeTries() {
        bench.assign("poll");

        for (int attempt = 0; attempt < 3; attempt++) {
            bench.delivers("poll").pass(120);
        }

        assertThat(bench.claim()).isEmpty();
        assertThat(bench.endings).containsExactly(FAILED);
    }

    @Test
    void theClockIsSetToWhenTheDeviceWillNextListenAndAnewOnEachTry() {
        bench.measures(0).pass(100).assign("clock").pushes("clock 2026-03-01T00:20:00Z");

        bench.measures(1100)
                .news(Fate.SENT)
                .measures(1200)
                .news(Fate.UNACKNOWLEDGED)
                .delivers("clock 2026-03-01T01:00:00Z")
                .pass(120)
                .claim();

        assertThat(bench.endings).containsExactly(UNCONFIRMED);
    }

    @Test
    void aDeviceThatKeepsAskingIsAnsweredOnceADay() {
        Finding asks = new Finding.Requests(Action.named("poll"));
        bench.says(asks).pushes("poll").says(new Finding.LogReply());

        assertThat(bench.says(asks).claim()).isEmpty();
        bench.pass(86_400).says(asks).pushes("poll");
    }

    @Test
    void theVersionIsAskedFirstAndDecides() {
        Bench old = new Bench().assign("poll").pushes("ask version").statesVersion("1.2.4");
        Bench mute = new Bench().assign("poll");
        for (int attempt = 0; attempt < 3; attempt++) {
            mute.delivers("ask version").pass(120);
        }

        assertThat(List.of(old.claim(), mute.claim())).containsOnly(Optional.empty());
        assertThat(old.endings).containsExactly(UNSUPPORTED);
        assertThat(mute.endings).containsExactly(NEEDS_FIRMWARE);
    }

    @Test
    void noTaskOutlivesThreeDaysEvenIfItWaitedBehindAnother() {
        bench.assign("reboot").assign("reboot").pushes("reboot").pass(3 * 86_400);

        bench.serve(Errand.Kind.WITHDRAW, new QueueAnswer.Withdrawn());

        assertThat(bench.claim()).isEmpty();
        assertThat(bench.endings).containsExactly(FAILED, FAILED);
    }

    @Test
    void aDeviceHasAtMostTenWaiting() {
        IntStream.range(0, 11).forEach(unused -> bench.assign("poll"));

        assertThat(bench.endings).containsExactly(FAILED);
    }

    @Test
    void aRestartIsNotItsDoingWhileTheServerStillHasTheCommand() {
        bench.assign("reboot").pushes("reboot").measures(1200).join();

        bench.serve(Errand.Kind.FIND, new QueueAnswer.Queued());

        assertThat(bench.endings).isEmpty();
    }

    @Test
    void anAnswerCountsOnceTheCommandIsFoundToHaveLeftTheQueue() {
        bench.assign("poll").pushes("poll").measures(1200).saysUnasked(new Finding.LogReply());
        assertThat(bench.endings).isEmpty();

        bench.serve(Errand.Kind.FIND, new QueueAnswer.Absent());

        assertThat(bench.endings).containsExactly(DONE);
    }

    @Test
    void whatLeftTheQueueIsNotRepeatedBecauseTheServerLaterDropsIt() {
        bench.assign("reboot")
                .pushes("reboot")
                .news(Fate.SENT)
                .news(Fate.NO_SESSION)
                .join();

        assertThat(bench.claim()).isEmpty();
        assertThat(bench.endings).containsExactly(UNCONFIRMED);
    }

    @Test
    void anotherModelTakesBackAnActionAndEncodesItAgain() {
        bench.assign("reboot").pushes("reboot").edit(device -> device.remodel(bench.driver));

        bench.serve(Errand.Kind.WITHDRAW, new QueueAnswer.Withdrawn())
                .edit(device -> device.declareFirmware(Version.parse("1.4.1")))
                .pushes("reboot");

        assertThat(bench.endings).isEmpty();
    }

    @Test
    void losingTheNetworkIdDoesNotSendAnActionTwice() {
        bench.assign("reboot").pushes("reboot").measures(1200).knownAs(null).pass(60);
        assertThat(bench.claim()).isEmpty();

        bench.knownAs("toy").measures(1200).pass(60);

        assertThat(bench.claim()).map(Errand::kind).contains(Errand.Kind.FIND);
    }
}
