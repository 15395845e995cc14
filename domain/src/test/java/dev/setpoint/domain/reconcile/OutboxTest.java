package dev.setpoint.domain.reconcile;

import static dev.setpoint.domain.reconcile.Errand.Kind.FIND;
import static dev.setpoint.domain.reconcile.Errand.Kind.PUSH;
import static dev.setpoint.domain.reconcile.Errand.Kind.WITHDRAW;
import static dev.setpoint.domain.reconcile.ToyDriver.ALARM;
import static dev.setpoint.domain.reconcile.ToyDriver.BUILT_IN;
import static dev.setpoint.domain.reconcile.ToyDriver.INTERVAL;
import static dev.setpoint.domain.reconcile.ToyDriver.PROBE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.NetworkEvent.Fate;
import dev.setpoint.domain.network.QueueAnswer;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class OutboxTest {
    private static final long DAY = 86_400;

    private final Bench bench = Bench.running("1.4.1");

    @Test
    void oneCommandIsWithTheServerAtATime() {
        bench.desireInterval(600).desire(ALARM, BUILT_IN).pushes("set interval 600");

        assertThat(bench.claim()).isEmpty();
        assertThat(bench.cause(ALARM)).isEqualTo(Cause.AWAITING_TURN);
    }

    @Test
    void aNewerValueReplacesAnUnsentCommand() {
        bench.desireInterval(600).desireInterval(300).pushes("set interval 300");

        assertThat(bench.commandStatuses()).containsExactly(CommandStatus.CANCELLED, CommandStatus.WITH_SERVER);
    }

    @Test
    void aReplacedCommandIsWithdrawnBeforeTheNextGoesOut() {
        bench.desireInterval(600)
                .pushes("set interval 600")
                .desireInterval(300)
                .serve(WITHDRAW, new QueueAnswer.Withdrawn())
                .pushes("set interval 300");

        assertThat(bench.commandStatuses()).containsExactly(CommandStatus.CANCELLED, CommandStatus.WITH_SERVER);
    }

    @Test
    void aCommandInFlightHoldsTheSlotUntilItHasSettled() {
        bench.desireInterval(600)
                .pushes("set interval 600")
                .desireInterval(300)
                .serve(WITHDRAW, new QueueAnswer.Absent());
        assertThat(bench.pass(600).claim()).isEmpty();

        bench.news(Fate.ACKNOWLEDGED).pushes("set interval 300");
    }

    @Test
    void aValueIsNotInSyncWhileAnotherCanStillArrive() {
        bench.holdsProbeAlarm()
                .desire(ALARM, ToyDriver.probe(20))
                .pushes("set alarm probe 20")
                .desire(ALARM, PROBE);
        assertThat(bench.status(ALARM).state()).isEqualTo(SyncState.PENDING);

        bench.serve(WITHDRAW, new QueueAnswer.Absent())
                .measures(1200)
                .news(Fate.ACKNOWLEDGED)
                .pushes("set alarm probe 8");
    }

    @Test
    void aWithdrawnCommandThatArrivesAfterAllIsUndone() {
        Errand stale = bench.holdsProbeAlarm()
                .desire(ALARM, ToyDriver.probe(20))
                .pushes("set alarm probe 20")
                .lastPush();
        assertThat(bench.desire(ALARM, PROBE)
                        .serve(WITHDRAW, new QueueAnswer.Withdrawn())
                        .cause(ALARM))
                .isEqualTo(Cause.PROVEN);

        bench.pass(600)
                .news(stale.reference(), stale.payload(), Fate.ACKNOWLEDGED)
                .pushes("set alarm probe 8");
    }

    @Test
    void aNackThatTheServerRetriesIsNotResent() {
        assertThat(bench.desireInterval(600)
                        .pushes("set interval 600")
                        .news(Fate.SENT)
                        .news(Fate.RETRYING)
                        .claim())
                .isEmpty();
    }

    @Test
    void aFailureAndItsNackCountOnce() {
        Errand first = bench.desireInterval(600)
                .pushes("set interval 600")
                .news(Fate.UNACKNOWLEDGED)
                .lastPush();

        bench.pushes("set interval 600").news(first.reference(), first.payload(), Fate.UNACKNOWLEDGED);

        assertThat(bench.claim()).isEmpty();
        assertThat(bench.lastPush().reference()).isNotEqualTo(first.reference());
    }

    @Test
    void fiveLostTransmissionsFailUntilTheDeviceShowsTheValue() {
        bench.desireInterval(600);
        for (int attempt = 0; attempt < 5; attempt++) {
            bench.pushes("set interval 600").pass(1200).news(Fate.UNACKNOWLEDGED);
        }

        assertThat(bench.status(INTERVAL).state()).isEqualTo(SyncState.FAILED);
        assertThat(bench.claim()).isEmpty();
        assertThat(bench.measuresEvery(600, 4).cause(INTERVAL)).isEqualTo(Cause.PROVEN);
    }

    @Test
    void eventsMayOvertakeTheAnswerToThePush() {
        Errand push = bench.desireInterval(600).claim().orElseThrow();

        bench.news(Fate.QUEUED)
                .news(Fate.ACKNOWLEDGED)
                .edit(device -> device.answered(push, new QueueAnswer.Uncertain("Time-out")));

        assertThat(bench.commandStatuses()).containsExactly(CommandStatus.DELIVERED);
    }

    @Test
    void afterATimeOutTheQueueIsListedBeforeAnotherPush() {
        bench.desireInterval(600)
                .serve(PUSH, new QueueAnswer.Uncertain("Time-out"))
                .pass(15)
                .serve(FIND, new QueueAnswer.Queued());

        assertThat(bench.pass(600).claim()).isEmpty();
    }

    @Test
    void aWorkerThatDiesInMidCallLosesNoCommand() {
        assertThat(bench.desireInterval(600).claim()).isPresent();
        assertThat(bench.pass(299).claim()).isEmpty();

        bench.pass(1).serve(FIND, new QueueAnswer.Absent()).pushes("set interval 600");
    }

    @Test
    void goneFromTheQueueWithNoEventIsNotDelivered() {
        bench.desire(ALARM, BUILT_IN)
                .pushes("set alarm builtIn")
                .measures(1200, 1200)
                .pass(60)
                .serve(FIND, new QueueAnswer.Absent());
        assertThat(bench.status(ALARM).state()).isEqualTo(SyncState.PENDING);

        bench.measures(1140).pass(60).serve(FIND, new QueueAnswer.Absent()).pushes("set alarm builtIn");
    }

    @Test
    void aDeviceWithNoSessionIsWaitedFor() {
        bench.desireInterval(600).serve(PUSH, new QueueAnswer.NoSession());
        assertThat(bench.cause(INTERVAL)).isEqualTo(Cause.AWAITING_JOIN);
        assertThat(bench.pass(DAY).claim()).isEmpty();

        bench.join().pushes("set interval 600");
    }

    @Test
    void aRateLimitCostsNoAttemptAndNoAllowance() {
        bench.dailyLimit = 1;
        bench.desireInterval(600);
        for (int refusal = 0; refusal < 10; refusal++) {
            bench.serve(PUSH, new QueueAnswer.Unavailable("Too many calls.", Duration.ofSeconds(5)))
                    .pass(5);
        }

        assertThat(bench.status(INTERVAL).reason()).isEqualTo("Too many calls.");
        bench.pushes("set interval 600");
    }

    @Test
    void theAllowanceCountsFromTransmission() {
        bench.dailyLimit = 1;
        bench.desireInterval(600)
                .desire(ALARM, BUILT_IN)
                .pushes("set interval 600")
                .pass(DAY / 2)
                .news(Fate.SENT)
                .news(Fate.ACKNOWLEDGED);

        assertThat(bench.pass(DAY - 1).claim()).isEmpty();
        assertThat(bench.cause(ALARM)).isEqualTo(Cause.AWAITING_ALLOWANCE);
        bench.pass(1).pushes("set alarm builtIn");
    }

    @Test
    void otherSoftwareSpendsTheSameAllowance() {
        bench.dailyLimit = 1;

        assertThat(bench.news(null, new Payload(1, "FF"), Fate.SENT)
                        .desireInterval(600)
                        .claim())
                .isEmpty();
    }

    @Test
    void anExpiredCommandIsWithdrawnAndCanBeAppliedAgain() {
        bench.desireInterval(600).pushes("set interval 600").pass(3 * DAY).serve(WITHDRAW, new QueueAnswer.Withdrawn());

        assertThat(bench.status(INTERVAL).state()).isEqualTo(SyncState.FAILED);
        assertThat(bench.status(INTERVAL).reason()).contains("expired", "3 days");
        assertThat(bench.commandStatuses()).containsExactly(CommandStatus.EXPIRED);
        bench.reapply().pushes("set interval 600");
    }

    @Test
    void anExpiredCommandThatArrivesAfterAllCounts() {
        bench.desireInterval(600)
                .pushes("set interval 600")
                .pass(3 * DAY)
                .serve(WITHDRAW, new QueueAnswer.Absent())
                .news(Fate.ACKNOWLEDGED);

        assertThat(bench.cause(INTERVAL)).isEqualTo(Cause.AWAITING_EVIDENCE);
    }

    @Test
    void aRefusalFailsAtOnceWithTheServersReason() {
        bench.desireInterval(600).serve(PUSH, new QueueAnswer.Refused("It is too long."));

        assertThat(bench.status(INTERVAL).reason()).endsWith("It is too long.");
        assertThat(bench.commandStatuses()).containsExactly(CommandStatus.FAILED);
    }
}
