package dev.setpoint.app.rollout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.AssessedDevice;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Control;
import dev.setpoint.domain.rollout.PlanForm;
import dev.setpoint.domain.rollout.Rollout;
import dev.setpoint.domain.rollout.RolloutProgress;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.domain.timing.Terms;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An operator who starts, steers and re-tags at random, while commands are on their way. */
class AnyOrderTest extends WithOperator {
    private static final int MOVES = 40;

    private Random random;
    private List<Lht65n> sensors;
    private UUID profile;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void nothingOutlivesItsRolloutAndRollingAllBackLeavesNoValueOfTheirs(int seed) {
        random = new Random(seed);
        sensors = freezers(2);
        profile = profile(forFreezers(every(10)));

        for (int move = 0; move < MOVES; move++) {
            anyMove();
            rig.catchUp();
            sensors.forEach(this::isAccountedFor);
        }
        rollouts().stream()
                .filter(progress -> progress.controls().contains(Control.ROLL_BACK))
                .forEach(progress -> steer(progress.rollout().id(), Control.ROLL_BACK));
        until(() -> rollouts().stream().allMatch(progress -> progress.open() == 0));

        assertThat(sensors)
                .flatMap(sensor -> device(sensor).device().twin().layers().toList())
                .allMatch(layer -> layer.layer() == Desired.Layer.RESTORED);
    }

    private void anyMove() {
        PlanForm plan = random.nextBoolean() ? PlanForm.AT_ONCE : firstTo(1, Duration.ZERO, true);
        Map<SettingKey, SettingValue> interval = every(5 * random.nextInt(2, 6));
        switch (random.nextInt(10)) {
            case 0 -> start(setting(interval).planned(plan));
            case 1, 2 ->
                start(revised(profile, forFreezers(random.nextBoolean() ? interval : both(interval, FREEZER_ALARM)))
                        .planned(plan));
            case 3 -> tag(anyOf(sensors), "kind", anyOf(List.of("freezer", "freezer", "room")));
            case 4, 5 -> pass(Duration.ofMinutes(5L * random.nextInt(1, 12)));
            default -> steerAny();
        }
    }

    private void steerAny() {
        List<RolloutProgress> steerable = rollouts().stream()
                .filter(progress ->
                        !progress.controls().isEmpty() && !(progress.rollout().change() instanceof Change.Undo))
                .limit(3)
                .toList();
        if (!steerable.isEmpty()) {
            RolloutProgress chosen = anyOf(steerable);
            try {
                steer(chosen.rollout().id(), anyOf(List.copyOf(chosen.controls())));
            } catch (Problem refusal) {
                assertThat(refusal).hasMessageContaining("came after this one");
            }
        }
    }

    private void isAccountedFor(Lht65n sensor) {
        AssessedDevice assessed = device(sensor);
        List<Rollout> all = rollouts().stream().map(RolloutProgress::rollout).toList();
        boolean isFreezer = FREEZERS.matches(assessed.device(), false);
        assessed.device().twin().layers().forEach(layer -> {
            assertThat(all)
                    .filteredOn(setter -> layer.since().equals(setter.course().startedAt()))
                    .singleElement()
                    .extracting(Rollout::state)
                    .isNotEqualTo(RolloutState.ROLLED_BACK);
            assertThat(layer.terms().brake() == Terms.Brake.PAUSED)
                    .as("paused: %s", layer)
                    .isEqualTo(state(layer.rollout()).isStopped());
            assertThat(layer.origin() == null || isFreezer)
                    .as("selected by %s", layer)
                    .isTrue();
        });
        if (assessed.setting(INTERVAL).orElseThrow().state() == SyncState.IN_SYNC) {
            assertThat(desired(sensor)).containsAllEntriesOf(every((int) minutes(sensor)));
        }
    }

    private <T> T anyOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
