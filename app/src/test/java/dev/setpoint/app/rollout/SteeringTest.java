package dev.setpoint.app.rollout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.rollout.Control;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.rollout.PlanForm;
import dev.setpoint.domain.rollout.RolloutRequest;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.timing.WeeklySpan;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What people can do to a rollout, and what the devices then get. */
class SteeringTest extends WithOperator {
    @Test
    void aPauseWithdrawsTheCommandAndResumingSendsItOnce() {
        Lht65n sensor = freezer();
        UUID rollout = withTheServer(setting(every(10)));

        steer(rollout, Control.PAUSE);
        pass(Duration.ofHours(1));

        assertThat(outcomes(rollout)).containsExactly(Outcome.HELD);
        assertThat(sensor.downlinks()).isEmpty();

        untilIn(steer(rollout, Control.RESUME), RolloutState.COMPLETED);
        assertThat(received(sensor)).containsExactly(EVERY_10_MINUTES);
    }

    @Test
    void cancellingWithdrawsWhatIsStillInTheServersQueue() {
        Lht65n sensor = freezer();
        UUID change = withTheServer(setting(every(10)));
        assertThat(cases().steering().steer(ada, tenant, change, Control.CANCEL).byOutcome())
                .containsOnlyKeys(Outcome.RECALLING);
        pass(Duration.ofMinutes(30));
        UUID action = steer(withTheServer(doing("reboot")), Control.CANCEL);
        pass(Duration.ofMinutes(30));

        assertThat(List.of(change, action))
                .flatMap(this::outcomes)
                .containsExactly(Outcome.CANCELLED, Outcome.CANCELLED);
        assertThat(sensor.downlinks()).isEmpty();
        assertThat(desired(sensor)).isEmpty();
    }

    @Test
    void cancellingIsHonestAboutWhatWasTransmitted() {
        List<Lht65n> sensors = freezers(2);
        sensors.get(1).radio().downlinkLoss().next(1);
        UUID rollout = start(setting(every(30)));
        until(() -> sensors.stream()
                .noneMatch(sensor ->
                        customer.application().transmitted(sensor.deviceId()).isEmpty()));

        steer(rollout, Control.CANCEL);
        until(() -> progress(rollout).open() == 0);
        pass(Duration.ofHours(1));

        assertThat(outcomes(rollout)).containsExactly(Outcome.ARRIVED, Outcome.MAY_HAVE_ARRIVED);
        assertThat(desired(sensors.get(0))).isEqualTo(every(30));
        assertThat(sensors.get(1).downlinks()).isEmpty();
    }

    @Test
    void aCancelledValueDoesNotFollowAnUpgrade() {
        Lht65n old = joinedFreezer("1.2.4");
        freezer();
        UUID rollout = start(setting(FREEZER_ALARM));
        assertThat(outcomes(rollout)).contains(Outcome.UNSUPPORTED);

        steer(rollout, Control.CANCEL);

        assertThat(desired(old)).isEmpty();
    }

    @Test
    void anExpiryTakesBackWhatHasNotArrivedEvenAfterAWeek() {
        Lht65n sensor = freezer();
        sensor.goSilent();
        WeeklySpan sundays = new WeeklySpan(Set.of(DayOfWeek.SUNDAY), LocalTime.of(1, 0), LocalTime.of(3, 0));
        UUID rollout = start(setting(every(10))
                .planned(new PlanForm(null, null, List.of(sundays), now().plus(Duration.ofDays(9)), null)));

        rig.run(Duration.ofDays(10), Duration.ofHours(12));
        sensor.comeBack();
        pass(Duration.ofHours(1));

        assertThat(outcomes(rollout)).containsExactly(Outcome.EXPIRED);
        assertThat(desired(sensor)).isEmpty();
        assertThat(sensor.downlinks()).isEmpty();
    }

    @Test
    void anExpiryWithdrawsACommandFromTheServer() {
        Lht65n sensor = freezer();
        sensor.goSilent();
        UUID rollout = withTheServer(setting(every(10))
                .planned(new PlanForm(null, null, List.of(), now().plus(Duration.ofMinutes(30)), null)));

        pass(Duration.ofMinutes(45));
        sensor.comeBack();
        pass(Duration.ofMinutes(45));

        assertThat(outcomes(rollout)).containsExactly(Outcome.EXPIRED);
        assertThat(sensor.downlinks()).isEmpty();
    }

    @Test
    void aRetrySendsOnlyToThoseThatFailed() {
        List<Lht65n> sensors = freezers(2);
        sensors.get(1).ignoreWrites(true);
        UUID rollout = complete(setting(every(10)));
        assertThat(outcomes(rollout)).containsExactly(Outcome.IN_SYNC, Outcome.FAILED);
        sensors.get(1).ignoreWrites(false);

        untilIn(steer(rollout, Control.RETRY), RolloutState.COMPLETED);

        assertThat(outcomes(rollout)).containsOnly(Outcome.IN_SYNC);
        assertThat(sensors).extracting(sensor -> sensor.downlinks().size()).containsExactly(1, 2);
    }

    @Test
    void rollingBackToAValueThatWasNeverKnownSaysSo() {
        Lht65n sensor = freezer();

        UUID undo = rollBack(complete(setting(both(every(10), FREEZER_ALARM))));

        assertThat(outcomes(undo)).containsExactly(Outcome.FORMER_UNKNOWN);
        assertThat(targets(undo).get(0).reason()).contains("never known for: Alarm");
        assertThat(desired(sensor)).isEqualTo(every(20));
        until(() -> minutes(sensor) == 20);
    }

    @Test
    void theLaterRolloutSupersedes() {
        Lht65n sensor = freezer();
        UUID earlier = withTheServer(setting(every(30)));

        UUID later = complete(setting(every(10)).named("Faster"));

        assertThat(outcomes(earlier)).containsExactly(Outcome.SUPERSEDED);
        assertThat(targets(earlier).get(0).reason()).contains("\"Faster\"");
        assertThat(outcomes(later)).containsExactly(Outcome.IN_SYNC);
        assertThat(received(sensor)).containsExactly(EVERY_10_MINUTES);
    }

    @Test
    void overlappingChangesCanBeRolledBackInTheOrderInWhichTheyCame() {
        Lht65n sensor = freezer();
        UUID first = complete(setting(every(10)));
        UUID second = complete(setting(every(15)));

        rollBack(first);
        assertThat(desired(sensor)).isEqualTo(every(15));
        rollBack(second);

        assertThat(minutes(sensor)).isEqualTo(20);
    }

    @Test
    void cancellingALaterRolloutDoesNotReviveACancelledOne() {
        Lht65n sensor = freezer();
        UUID first = withTheServer(setting(every(10)));
        UUID second = withTheServer(setting(every(15)));

        steer(first, Control.CANCEL);
        steer(second, Control.CANCEL);
        until(() -> progress(second).open() == 0);

        assertThat(desired(sensor)).isEmpty();
        assertThat(sensor.downlinks()).isEmpty();
    }

    @Test
    void aSecondPersonMustApprove() {
        Lht65n sensor = freezer();
        cases().tenants().changePreferences(ada, tenant, usual -> usual.withApproval(true));
        UUID rollout = start(setting(every(10)));
        pass(Duration.ofMinutes(30));
        assertThat(desired(sensor)).isEmpty();
        assertThatThrownBy(() -> steer(rollout, Control.APPROVE)).hasMessageContaining("someone else must approve");

        cases().steering()
                .steer(new Actor("bob", false, Map.of(tenant, Role.OPERATOR)), tenant, rollout, Control.APPROVE);

        untilIn(rollout, RolloutState.COMPLETED);
        assertThat(progress(rollout).rollout().course().approvedBy()).isEqualTo("bob");
        rollBack(rollout);
        assertThat(received(sensor)).containsExactly(EVERY_10_MINUTES, "010004B0");
    }

    private UUID withTheServer(RolloutRequest request) {
        UUID rollout = start(request);
        rig.catchUp();
        assertThat(targets(rollout)).allMatch(target -> target.reason().startsWith(Cause.AWAITING_UPLINK.label()));
        return rollout;
    }
}
