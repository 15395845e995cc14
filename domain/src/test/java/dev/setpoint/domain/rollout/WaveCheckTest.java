package dev.setpoint.domain.rollout;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** With the usual staging, a wave passes at 90 % and halts at 20 % of at least five. */
class WaveCheckTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # open, succeeded, failed, fell silent, excused, forgiven, passes, halts
            6,  0, 4, 0, 0, 0, false, false
            5,  4, 1, 0, 0, 0, false, true
            5,  4, 0, 1, 0, 0, false, true
            4,  5, 1, 0, 0, 0, false, false
            0,  1, 1, 0, 0, 0, false, true
            1,  9, 0, 0, 0, 0, true,  false
            0,  9, 1, 0, 0, 0, true,  false
            0, 17, 3, 0, 0, 0, false, true
            0,  1, 0, 0, 9, 0, true,  false
            0,  3, 1, 1, 0, 2, true,  false
            0,  3, 2, 1, 0, 2, false, true
            """)
    void aWaveIsJudgedByItsShares(
            long open,
            long succeeded,
            long failed,
            long fellSilent,
            long excused,
            long forgiven,
            boolean passes,
            boolean halts) {
        WaveCheck check = inLastOf(forgiven, new WaveTally(open, succeeded, failed, fellSilent, excused));

        assertThat(check.hasPassed()).isEqualTo(passes);
        assertThat(check.reasonToHalt().isPresent()).isEqualTo(halts);
    }

    @Test
    void aFailingWaveDoesNotHideBehindEarlierSuccesses() {
        assertThat(inLastOf(0, new WaveTally(0, 100, 0, 0, 0), new WaveTally(800, 3, 2, 0, 0))
                        .reasonToHalt())
                .contains("2 of 5 devices failed in wave 2.");
    }

    @Test
    void anEarlierWaveThatFallsSilentHaltsALaterOne() {
        assertThat(inLastOf(0, new WaveTally(0, 2, 0, 3, 0), new WaveTally(100, 0, 0, 0, 0))
                        .reasonToHalt())
                .contains("3 of 5 devices failed so far; 3 of them fell silent after the change.");
    }

    @Test
    void noRolloutHaltsAgainForTheFailuresThatWereForgiven() {
        Random random = new Random(6);
        for (int round = 0; round < 1000; round++) {
            WaveTally[] waves = Stream.generate(() -> new WaveTally(
                            random.nextInt(3),
                            random.nextInt(6),
                            random.nextInt(4),
                            random.nextInt(4),
                            random.nextInt(3)))
                    .limit(random.nextInt(1, 4))
                    .toArray(WaveTally[]::new);

            assertThat(inLastOf(Stream.of(waves).mapToLong(WaveTally::failures).sum(), waves)
                            .reasonToHalt())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(Outcome.class)
    void aDeviceThatWasSilentBeforeNeitherFailsNorBlocks(Outcome outcome) {
        WaveTally tally = WaveTally.of(1, List.of(new TargetStore.Count(0, outcome, true, true, 1)))
                .get(0);

        assertThat(tally.devices()).isOne();
        assertThat(tally.open() + tally.failures()).isZero();
    }

    private static WaveCheck inLastOf(long forgiven, WaveTally... waves) {
        return new WaveCheck(Staging.USUAL, new Stage(waves.length - 1, Instant.EPOCH, null, forgiven), List.of(waves));
    }
}
