package dev.setpoint.app.rollout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.setpoint.domain.action.Action;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.rollout.Change;
import dev.setpoint.domain.rollout.Outcome;
import dev.setpoint.domain.rollout.PlanForm;
import dev.setpoint.domain.rollout.RolloutState;
import dev.setpoint.domain.schedule.Outlook;
import dev.setpoint.domain.schedule.Routine;
import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.domain.timing.Recurrence;
import dev.setpoint.domain.timing.WeeklySpan;
import dev.setpoint.simulator.lht65n.Firmware;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAdjusters;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.assertj.core.groups.Tuple;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Windows, upgrades and schedules, judged by when devices really get their bytes. */
class TimingTest extends WithOperator {
    private static final PlanForm FROM_1_4_1 = new PlanForm(null, null, List.of(), null, Version.parse("1.4.1"));

    /** The window is Saturday 23:30 to Sunday 03:30 in Berlin, in which the clocks change at 01:00 UTC. */
    @ParameterizedTest
    @CsvSource({"MARCH, 22:30, 01:30", "OCTOBER, 21:30, 02:30"})
    void aWindowOverMidnightKeepsToTheWallClockOnTheDaysThatItChanges(
            Month month, LocalTime opensUtc, LocalTime closesUtc) {
        ZoneOffsetTransition change = ZONE.getRules().nextTransition(now().plus(Duration.ofDays(1)));
        if (change.getDateTimeAfter().getMonth() != month) {
            change = ZONE.getRules().nextTransition(change.getInstant());
        }
        LocalDate sunday = change.getDateTimeAfter().toLocalDate();
        Instant opens = sunday.minusDays(1).atTime(opensUtc).toInstant(ZoneOffset.UTC);
        Instant closes = sunday.atTime(closesUtc).toInstant(ZoneOffset.UTC);
        rig.simulation().advanceTo(opens.minus(Duration.ofHours(2)));
        List<Lht65n> sensors = freezers(4);
        Lht65n prompt = sensors.get(0);
        Lht65n lastMinute = sensors.get(1);
        Lht65n tooLate = sensors.get(2);
        Lht65n restless = sensors.get(3);

        UUID rollout = start(
                setting(every(10)).planned(within(DayOfWeek.SATURDAY, LocalTime.of(23, 30), LocalTime.of(3, 30))));
        assertThat(upcoming()).containsExactly(tuple(Outlook.Kind.WINDOW, opens));
        passTo(opens.minus(Duration.ofMinutes(1)));
        restless.pressButton();
        lastMinute.goSilent();
        tooLate.goSilent();
        rig.run(Duration.ofMinutes(1));
        passTo(closes.minus(Duration.ofMinutes(20)));
        lastMinute.comeBack();
        passTo(closes);
        tooLate.comeBack();
        pass(Duration.ofHours(2));

        assertThat(List.of(prompt, restless))
                .allSatisfy(
                        sensor -> assertThat(onlyArrival(sensor)).isBetween(opens, opens.plus(Duration.ofMinutes(20))));
        assertThat(onlyArrival(lastMinute)).isBetween(closes.minus(Duration.ofMinutes(20)), closes);
        assertThat(tooLate.downlinks()).isEmpty();
        assertThat(outcomes(rollout))
                .containsExactlyInAnyOrder(Outcome.IN_SYNC, Outcome.IN_SYNC, Outcome.IN_SYNC, Outcome.HELD);
    }

    @Test
    void aDeadDeviceDoesNotKeepARolloutWithWindowsRunningForEver() {
        freezer().goSilent();
        UUID rollout =
                start(setting(every(10)).planned(within(DayOfWeek.MONDAY, LocalTime.of(1, 0), LocalTime.of(3, 0))));

        rig.run(Duration.ofDays(8), Duration.ofHours(12));

        assertThat(state(rollout)).isEqualTo(RolloutState.COMPLETED);
    }

    @Test
    void anUpgradeReleasesAHeldSettingWithThatVersionsBytes() {
        Lht65n sensor = joinedFreezer("1.2.4");
        UUID rollout = start(setting(Map.of(ALARM, SettingValue.ofMode("off"))).planned(FROM_1_4_1));
        pass(Duration.ofHours(1));
        assertThat(outcomes(rollout)).containsExactly(Outcome.AWAITING_UPGRADE);
        assertThat(sensor.downlinks()).isEmpty();

        sensor.upgradeFirmware(Firmware.V1_4_1);

        untilIn(rollout, RolloutState.COMPLETED);
        // On 1.2.4 the same value would have been AA00.
        assertThat(received(sensor)).containsExactly("2601", "A500", "A5FF");
        assertThat(outcomes(rollout)).containsExactly(Outcome.IN_SYNC);
    }

    @Test
    void anUpgradeReleasesAHeldActionHoweverLateItComes() {
        Lht65n sensor = joinedFreezer("1.2.4");
        UUID rollout = start(doing("readAlarm").planned(FROM_1_4_1));
        sensor.goSilent();
        rig.run(Duration.ofDays(10), Duration.ofDays(1));
        assertThat(cases().outlook().upcoming(ada, tenant))
                .extracting(Outlook.Item::kind)
                .containsExactly(Outlook.Kind.UPGRADE);

        sensor.comeBack();
        sensor.upgradeFirmware(Firmware.V1_4_1);

        untilIn(rollout, RolloutState.COMPLETED);
        assertThat(outcomes(rollout)).containsExactly(Outcome.DONE);
        assertThat(received(sensor)).containsExactly("2601", "A5FF");
    }

    @Test
    void aWeekendHasALongerIntervalAndMondayGetsTheProfilesBack() {
        Instant friday = next(DayOfWeek.FRIDAY, 18);
        Instant monday = friday.atZone(ZONE).plusDays(3).withHour(6).toInstant();
        rig.simulation().advanceTo(friday.minus(Duration.ofHours(5)));
        Lht65n sensor = freezer();
        complete(newestOf(profile(forFreezers(every(15)))));
        schedule(new Change.Configure(every(120)), DayOfWeek.FRIDAY, 18, Duration.ofHours(60));
        assertThat(upcoming())
                .startsWith(tuple(Outlook.Kind.RUN, friday), tuple(Outlook.Kind.UNDO, monday))
                .hasSize(4);

        passTo(friday);
        assertThat(minutes(sensor)).isEqualTo(15);
        pass(Duration.ofMinutes(20));
        rig.run(Duration.between(now(), monday).minusMinutes(1), Duration.ofHours(1));
        assertThat(minutes(sensor)).isEqualTo(120);

        until(() -> minutes(sensor) == 15);
        untilInSync(sensor);
        assertThat(sensor.downlinks()).hasSize(3);
    }

    @Test
    void aWeeklyClockSyncThatWasMissedThreeTimesRunsOnce() {
        Instant sunday = next(DayOfWeek.SUNDAY, 12);
        rig.simulation().advanceTo(sunday.minus(Duration.ofHours(2)));
        Lht65n sensor = freezer();
        schedule(new Change.Act(Action.named("setClock")), DayOfWeek.SUNDAY, 12, null);
        pass(Duration.ofHours(2));
        assertThat(onlyArrival(sensor)).isBetween(sunday, sunday.plus(Duration.ofMinutes(20)));

        sensor.goSilent();
        rig.simulation().advanceBy(Duration.ofDays(22));
        sensor.comeBack();
        sensor.loseClock();
        pass(Duration.ofHours(2));

        assertThat(rollouts()).hasSize(2);
        assertThat(sensor.downlinks()).hasSize(2);
        assertThat(Duration.between(sensor.clock(), now()).abs()).isLessThan(Duration.ofSeconds(3));
        assertThat(upcoming())
                .startsWith(
                        tuple(Outlook.Kind.RUN, sunday.atZone(ZONE).plusWeeks(4).toInstant()));
    }

    @Test
    void aWeekendThatIsOverAfterDowntimeIsLeftOut() {
        freezer().goSilent();
        UUID schedule = schedule(new Change.Configure(every(120)), DayOfWeek.FRIDAY, 18, Duration.ofHours(60));

        rig.simulation().advanceTo(next(DayOfWeek.FRIDAY, 18).plus(Duration.ofDays(4)));
        rig.catchUp();

        assertThat(rollouts()).isEmpty();
        assertThat(cases().schedules().get(ada, tenant, schedule).schedule().note())
                .contains("missed");
    }

    @Test
    void aScheduleIsApprovedOnceForAllItsRuns() {
        freezer().goSilent();
        cases().tenants().changePreferences(ada, tenant, usual -> usual.withApproval(true));
        UUID schedule = schedule(new Change.Act(Action.named("setClock")), DayOfWeek.SUNDAY, 12, null);
        rig.run(Duration.ofDays(7), Duration.ofDays(7));
        assertThat(rollouts()).isEmpty();
        assertThatThrownBy(() -> cases().schedules().approve(ada, tenant, schedule))
                .hasMessageContaining("someone else");

        cases().schedules().approve(ROOT, tenant, schedule);
        rig.run(Duration.ofDays(8), Duration.ofDays(8));

        assertThat(rollouts())
                .singleElement()
                .matches(progress -> progress.rollout().hasStarted());
    }

    private UUID schedule(Change change, DayOfWeek day, int hour, @Nullable Duration lasts) {
        Routine routine = new Routine(
                "", FREEZERS, change, new Recurrence(Set.of(day), LocalTime.of(hour, 0)), lasts, List.of(), null);
        return cases().schedules().create(ada, tenant, routine, "").schedule().id();
    }

    private List<Tuple> upcoming() {
        return cases().outlook().upcoming(ada, tenant).stream()
                .map(item -> tuple(item.kind(), item.at()))
                .toList();
    }

    /** Returns that hour of the next such day after today. */
    private static Instant next(DayOfWeek day, int hour) {
        return LocalDate.ofInstant(now(), ZONE)
                .with(TemporalAdjusters.next(day))
                .atTime(hour, 0)
                .atZone(ZONE)
                .toInstant();
    }

    private static PlanForm within(DayOfWeek day, LocalTime from, LocalTime to) {
        return new PlanForm(null, null, List.of(new WeeklySpan(Set.of(day), from, to)), null, null);
    }

    private static void passTo(Instant time) {
        pass(Duration.between(now(), time));
    }

    private static Instant onlyArrival(Lht65n sensor) {
        assertThat(sensor.downlinks()).hasSize(1);
        return sensor.downlinks().get(0).at();
    }
}
