package dev.setpoint.domain.rollout;

import static dev.setpoint.domain.reconcile.ToyDriver.ALARM;
import static dev.setpoint.domain.reconcile.ToyDriver.INTERVAL;
import static dev.setpoint.domain.reconcile.ToyDriver.SENSOR;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.configuration.Desired;
import dev.setpoint.domain.configuration.DriftHandling;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.reconcile.Bench;
import dev.setpoint.domain.reconcile.Reconciler;
import dev.setpoint.domain.reconcile.ToyDriver;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.domain.timing.Terms;
import dev.setpoint.domain.timing.WeeklyHours;
import dev.setpoint.domain.timing.WeeklySpan;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LookalikeTest {
    private static final Instant EARLIER = Instant.parse("2026-02-01T00:00:00Z");
    private static final Instant START = Instant.parse("2026-03-02T12:00:00Z");
    private static final UUID SOURCE = new UUID(0, 9);
    private static final SettingValue DS18B20 = SettingValue.ofMode("ds18b20");
    private static final Change FASTER = new Change.Configure(Map.of(INTERVAL, SettingValue.scalar(600)));
    /** A device's next uplink after the start may or may not fall within it. */
    private static final Terms IN_A_WINDOW = new Terms(
            Terms.Brake.OFF,
            new WeeklyHours(
                    ZoneOffset.UTC,
                    List.of(new WeeklySpan(EnumSet.allOf(DayOfWeek.class), LocalTime.of(12, 0), LocalTime.of(12, 10)))),
            null);

    @Test
    void devicesThatDifferOnlyInWhenTheyWereHeardLookAlike() {
        Rollout rollout = rollout(FASTER);

        assertThat(Lookalike.of(Bench.running("1.4.1").measuresEvery(1200, 4).device(), rollout))
                .isPresent()
                .isEqualTo(Lookalike.of(
                        Bench.running("1.4.1").pass(77).measuresEvery(1200, 9).device(), rollout));
    }

    @ParameterizedTest
    @MethodSource("changes")
    void aTrialComesOutTheSameOnAllLookalikes(Change change) {
        Rollout rollout = rollout(change);
        Random random = new Random(1);
        Map<Lookalike, List<?>> firsts = new HashMap<>();
        int compared = 0;

        for (int number = 0; number < 2000; number++) {
            Bench bench = anyHistory(random);
            Optional<Lookalike> lookalike = Lookalike.of(bench.device(), rollout);
            if (lookalike.isPresent()) {
                List<?> result = result(rollout, bench);
                List<?> first = firsts.putIfAbsent(lookalike.get(), result);
                if (first != null) {
                    assertThat(result).as("on %s", bench.device()).isEqualTo(first);
                    compared++;
                }
            }
        }

        assertThat(compared).isGreaterThan(400);
        assertThat(Set.copyOf(firsts.values())).hasSizeGreaterThan(3);
    }

    static Stream<Change> changes() {
        Selector tagged = new Selector(Set.of(), Map.of("kind", "freezer"), null, null, null);
        return Stream.of(
                FASTER,
                new Change.Configure(Map.of(ALARM, ToyDriver.PROBE, SENSOR, DS18B20)),
                new Change.Act(Action.named("clock")),
                new Change.Withdraw(SOURCE, "Freezers"),
                new Change.Apply(new Intent(
                        "Freezers",
                        new Desired.Origin(new UUID(0, 8), 1, DriftHandling.REPORT),
                        Desired.Layer.PROFILE,
                        0,
                        tagged,
                        Map.of(SENSOR, DS18B20, ALARM, ToyDriver.BUILT_IN))));
    }

    /** All that a preview takes from a trial. */
    private static List<?> result(Rollout rollout, Bench bench) {
        Trial trial = Trial.of(rollout, new Reconciler(bench.device(), bench.driver, START), 2);
        return List.of(
                trial.likenesses(),
                trial.forecast(),
                trial.after().layers().toList(),
                trial.after().interval(bench.driver.pace()));
    }

    private static Bench anyHistory(Random random) {
        Bench bench = random.nextInt(3) == 0 ? new Bench() : Bench.running(oneOf(random, "1.3.0", "1.4.1"));
        bench.pass(random.nextInt(100_000)).withSensor(oneOf(random, "ds18b20", "ds18b20", "none"));
        if (random.nextBoolean()) {
            bench.edit(device -> device.register(device.device().registration().withTags(Map.of("kind", "freezer"))));
        }
        bench.measuresEvery(oneOf(random, 1200, 1800), oneOf(random, 0, 1, 4, 6));
        switch (random.nextInt(5)) {
            case 0 -> desire(bench, SENSOR, DS18B20, oneOf(random, Terms.NONE, IN_A_WINDOW));
            case 1 -> desire(bench, ALARM, ToyDriver.PROBE, oneOf(random, Terms.NONE, IN_A_WINDOW));
            case 2 ->
                desire(bench, INTERVAL, SettingValue.scalar(900), Terms.NONE).delivers("set interval 900");
            default -> {}
        }
        if (random.nextInt(4) == 0) {
            bench.join();
        }
        return bench.withSensor(oneOf(random, "ds18b20", "ds18b20", "none")).measuresEvery(1200, random.nextInt(2));
    }

    private static Bench desire(Bench bench, SettingKey key, SettingValue value, Terms terms) {
        Desired wish = new Desired(
                value,
                Desired.Layer.PROFILE,
                5,
                SOURCE,
                "ann",
                EARLIER,
                new Desired.Origin(SOURCE, 1, DriftHandling.REPORT),
                terms);
        return bench.edit(device -> device.wishes().desire(Map.of(key, wish)));
    }

    private static Rollout rollout(Change change) {
        return new Rollout(
                new TenantId("acme"),
                new UUID(0, 7),
                "Trial",
                change,
                Plan.startingAt(START),
                1,
                "ann",
                START,
                Course.before(RolloutState.RUNNING, START, null).started(START));
    }

    @SafeVarargs
    private static <T> T oneOf(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
