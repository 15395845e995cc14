package dev.setpoint.app.rollout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.app.rig.Customer;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.rollout.Control;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.rollout.Preview;
import dev.setpoint.domain.rollout.RolloutProgress;
import dev.setpoint.domain.rollout.RolloutRequest;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.rollout.Rollouts;
import dev.setpoint.domain.rollout.Target;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Waves, and what halts them. */
class StagedRolloutTest extends WithOperator {
    private static final Duration SOAK = Duration.ofMinutes(90);

    @Test
    void aBadChangeHaltsInItsFirstWaveAndRollsBack() {
        List<Lht65n> sensors = freezers(5);
        sensors.forEach(sensor -> sensor.ignoreWrites(true));
        UUID rollout = start(setting(every(10)).planned(firstTo(3, SOAK, false)));
        Lht65n obedient = inWave(rollout, 0).get(0);
        obedient.ignoreWrites(false);

        untilIn(rollout, RolloutState.HALTED);
        pass(Duration.ofHours(2));

        assertThat(progress(rollout).rollout().course().note()).contains("failed in wave 1");
        assertThat(minutes(obedient)).isEqualTo(10);

        UUID undo = rollBack(rollout);

        assertThat(state(rollout)).isEqualTo(RolloutState.ROLLED_BACK);
        assertThat(outcomes(undo)).hasSize(3).containsOnly(Outcome.IN_SYNC);
        assertThat(sensors).allMatch(sensor -> minutes(sensor) == 20);
        assertThat(inWave(rollout, 1)).hasSize(2).flatMap(Lht65n::downlinks).isEmpty();
    }

    @Test
    void devicesThatFallSilentAreFailuresUntilSomeoneResumes() {
        freezers(3);
        UUID rollout = start(setting(every(10)).planned(firstTo(2, Duration.ZERO, false)));
        Lht65n killed = inWave(rollout, 0).get(0);
        inWave(rollout, 0).get(1).goSilent();
        until(() -> !killed.downlinks().isEmpty());
        killed.goSilent();

        untilIn(rollout, RolloutState.HALTED);
        pass(Duration.ofHours(1));

        assertThat(progress(rollout).rollout().course().note()).contains("fell silent");
        // The other one's command could be withdrawn, so the change is not what silenced it.
        assertThat(targets(rollout))
                .filteredOn(Target::fellSilent)
                .extracting(target -> target.device().value())
                .containsExactly(killed.devEui());

        steer(rollout, Control.RESUME);

        until(() -> minutes(inWave(rollout, 1).get(0)) == 10);
        assertThat(state(rollout)).isEqualTo(RolloutState.RUNNING);
    }

    @Test
    void aDeviceThatFallsSilentInTheSoakHoldsBackTheNextWave() {
        freezers(2);
        UUID rollout = start(setting(every(10)).planned(firstTo(1, SOAK, false)));
        until(() -> progress(rollout).rollout().soakEnd().isPresent());

        inWave(rollout, 0).get(0).goSilent();

        untilIn(rollout, RolloutState.HALTED);
        assertThat(inWave(rollout, 1)).flatMap(Lht65n::downlinks).isEmpty();
    }

    @Test
    void aDeviceThatWasSilentBeforeBlocksNoWave() {
        Lht65n lonelyVersion = customer.installFreezer("1.5.6");
        pass(Duration.ofMinutes(5));
        lonelyVersion.goSilent();
        freezers(3);

        UUID rollout = start(setting(every(10)).planned(firstTo(2, Duration.ZERO, false)));

        assertThat(inWave(rollout, 0)).contains(lonelyVersion);
        until(() -> Collections.frequency(outcomes(rollout), Outcome.IN_SYNC) == 3);
        assertThat(progress(rollout).failures()).isZero();
    }

    @Test
    void aRestartInMidWaveRepeatsAndSkipsNothing() {
        List<Lht65n> sensors = freezers(4);
        UUID rollout = start(setting(every(10)).planned(firstTo(2, Duration.ofMinutes(30), false)));
        until(() -> sensors.stream().anyMatch(sensor -> minutes(sensor) == 10));

        rig.restart();
        until(() -> progress(rollout).rollout().isInLastWave());
        rig.restart();

        untilIn(rollout, RolloutState.COMPLETED);
        assertThat(outcomes(rollout)).hasSize(4).containsOnly(Outcome.IN_SYNC);
        assertThat(sensors).allSatisfy(sensor -> assertThat(received(sensor)).containsExactly(EVERY_10_MINUTES));
    }

    @Test
    void aWaveWaitsToBeReleasedByHandAsThePreviewDealtIt() {
        freezers(3);
        RolloutRequest request = setting(every(10)).planned(firstTo(1, Duration.ZERO, true));
        Preview preview = cases().rollouts().preview(ada, tenant, request);
        assertThat(preview.waves()).containsExactly(1, 2);
        assertThat(preview.downlinks()).isEqualTo(3);
        assertThat(preview.warnings())
                .anyMatch(warning -> warning.startsWith("3 devices will send at least twice as often"));

        UUID rollout = start(request);
        pass(Duration.ofHours(2));
        assertThat(outcomes(rollout)).containsExactlyInAnyOrder(Outcome.IN_SYNC, Outcome.WAITING, Outcome.WAITING);

        untilIn(steer(rollout, Control.ADVANCE), RolloutState.COMPLETED);
        assertThat(outcomes(rollout)).containsOnly(Outcome.IN_SYNC);
    }

    @Test
    void aPlatformAdminRollsOutAcrossTenantsAndOneRefusalStopsNoOther() {
        Customer other = rig.newCustomer();
        Set<TenantId> tenants = Set.of(
                tenant, new TenantId(other.id()), new TenantId(rig.newCustomer().id()));
        List<Lht65n> sensors = List.of(other.installFreezer("1.4.1"), freezer());
        assertThatThrownBy(() -> cases().rollouts().startAcross(ada, tenants, setting(every(10))))
                .hasMessageContaining("platform admin");

        List<Rollouts.InTenant<RolloutProgress>> started =
                cases().rollouts().startAcross(ROOT, tenants, setting(every(10)));

        assertThat(started)
                .filteredOn(one -> one.refusal() != null)
                .singleElement()
                .satisfies(one -> assertThat(one.refusal()).contains("No device matches"));
        until(() -> sensors.stream().allMatch(sensor -> minutes(sensor) == 10));
    }
}
