package dev.setpoint.domain.reconcile;

import static dev.setpoint.domain.reconcile.ToyDriver.INTERVAL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.configuration.Cause;
import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.SettingValue;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalTest {
    private final Bench bench = Bench.running("1.4.1");

    @Test
    void twoGapsShowTheIntervalDespiteJitter() {
        assertThat(bench.measures(10, 1203).status(INTERVAL).evidence()).isEqualTo(Evidence.NONE);

        assertThat(bench.measures(1196).status(INTERVAL).evidence()).isEqualTo(Evidence.OBSERVED);
        assertThat(bench.status(INTERVAL).reported()).isEqualTo(SettingValue.scalar(1200));
    }

    @Test
    void onlyFramesAfterTheDeliveryCount() {
        bench.measuresEvery(1200, 4).desireInterval(300).delivers("set interval 300");

        assertThat(bench.measures(300).cause(INTERVAL)).isEqualTo(Cause.AWAITING_EVIDENCE);
        assertThat(bench.measures(300).cause(INTERVAL)).isEqualTo(Cause.PROVEN);
    }

    @Test
    void firmwareThatIgnoresTheCommandIsFoundOut() {
        bench.desireInterval(600).delivers("set interval 600").measures(1200, 1200);

        assertThat(bench.cause(INTERVAL)).isEqualTo(Cause.IGNORED);
        assertThat(bench.status(INTERVAL).reported()).isEqualTo(SettingValue.scalar(1200));
    }

    @Test
    void lostFramesAreNoDrift() {
        holds(600);

        for (int round = 0; round < 5; round++) {
            assertThat(bench.losesFrame(600).measures(600).cause(INTERVAL)).isEqualTo(Cause.PROVEN);
        }
    }

    @Test
    void lostExtraFramesDoNotPassForAShorterInterval() {
        bench.desireInterval(600).delivers("set interval 600");

        for (int round = 0; round < 5; round++) {
            assertThat(bench.losesFrame(5).measures(1195).status(INTERVAL).state())
                    .isEqualTo(SyncState.UNCONFIRMED);
        }
    }

    @Test
    void aButtonPressHalfWayDoesNotPassForHalfTheInterval() {
        bench.measuresEvery(1200, 3)
                .desireInterval(600)
                .delivers("set interval 600")
                .measures(600, 600);

        assertThat(bench.status(INTERVAL).state()).isEqualTo(SyncState.UNCONFIRMED);
    }

    @Test
    void aBurstOfButtonPressesIsNoDrift() {
        assertThat(holds(600).measuresEvery(10, 20).measures(400, 600).cause(INTERVAL))
                .isEqualTo(Cause.PROVEN);
    }

    @Test
    void answersBetweenMeasurementsAreLeftOut() {
        bench.desireInterval(300)
                .delivers("set interval 300")
                .statesVersion("1.4.1")
                .measures(295)
                .statesVersion("1.4.1")
                .measures(295);

        assertThat(bench.cause(INTERVAL)).isEqualTo(Cause.PROVEN);
    }

    @Test
    void aStandingAlarmIsNoDrift() {
        bench.holdsProbeAlarm();

        assertThat(holds(600).at(12).measuresEvery(60, 120).cause(INTERVAL)).isEqualTo(Cause.PROVEN);
    }

    @Test
    void aStandingAlarmDoesNotProveAnIntervalOfOneMinute() {
        bench.holdsProbeAlarm()
                .desireInterval(60)
                .delivers("set interval 60")
                .at(12)
                .measuresEvery(60, 30);

        assertThat(bench.status(INTERVAL).state()).isEqualTo(SyncState.UNCONFIRMED);
    }

    @Test
    void spacingThatAnUnknownAlarmCouldCauseOnlyRaisesDoubt() {
        assertThat(holds(600).measuresEvery(60, 30).cause(INTERVAL)).isEqualTo(Cause.RECHECKING);
        assertThat(bench.measuresEvery(600, 3).cause(INTERVAL)).isEqualTo(Cause.PROVEN);
    }

    @ParameterizedTest
    @CsvSource({"1200,2", "300,3", "120,6"})
    void aHiddenChangeIsFoundWithinAFewUplinks(long actual, int uplinks) {
        assertThat(holds(600).measuresEvery(actual, uplinks - 1).cause(INTERVAL))
                .isEqualTo(Cause.PROVEN);

        assertThat(bench.measures(actual).cause(INTERVAL)).isEqualTo(Cause.CHANGED);
        assertThat(bench.status(INTERVAL).reported()).isEqualTo(SettingValue.scalar(actual));
    }

    @Test
    void aDeviceThatNeverChangedIsNeverCalledDrifted() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            Bench device = Bench.running("1.4.1")
                    .desireInterval(600)
                    .delivers("set interval 600")
                    .measuresEvery(600, 3);
            for (int period = 0; period < 100; period++) {
                int press = random.nextInt(5) == 0 ? 1 + random.nextInt(590) : 0;
                for (long gap : press == 0 ? new long[] {598 + random.nextInt(5)} : new long[] {press, 600 - press}) {
                    Bench unused = random.nextInt(5) == 0 ? device.losesFrame(gap) : device.measures(gap);
                    assertThat(device.status(INTERVAL).state())
                            .as("seed %d, period %d", seed, period)
                            .isEqualTo(SyncState.IN_SYNC);
                }
            }
        }
    }

    private Bench holds(long seconds) {
        bench.desireInterval(seconds).delivers("set interval " + seconds).measuresEvery(seconds, 3);
        assertThat(bench.cause(INTERVAL)).isEqualTo(Cause.PROVEN);
        return bench;
    }

    @Test
    void anAlarmThatIsInDoubtAfterARestartStillDoesNotPassForTheInterval() {
        Bench bench =
                Bench.running("1.4.1").holdsProbeAlarm().desireInterval(60).delivers("set interval 60");

        bench.at(30).join().measuresEvery(60, 30);

        assertThat(bench.status(INTERVAL).state()).isEqualTo(SyncState.UNCONFIRMED);
    }
}
