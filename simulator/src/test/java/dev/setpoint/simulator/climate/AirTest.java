package dev.setpoint.simulator.climate;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AirTest {
    private static final Instant MIDNIGHT = Instant.parse("2026-03-02T00:00:00Z");

    @ParameterizedTest
    @CsvSource({"FREEZER, -2200, -1501", "FRIDGE, 200, 600", "ROOM, 1800, 2400"})
    void aHealthyPlaceMovesButStaysInItsRange(Climate climate, int low, int high) {
        for (int seed = 0; seed < 200; seed++) {
            var day =
                    minutesOfADay(new Air(climate, new SplittableRandom(seed))).summaryStatistics();

            assertThat(day.getMin()).isGreaterThanOrEqualTo(low);
            assertThat(day.getMax()).isBetween(day.getMin() + 100, high);
        }
    }

    @Test
    void aFreezerDefrostsBriefly() {
        Air air = new Air(Climate.FREEZER, new SplittableRandom(1));
        double mean = minutesOfADay(air).average().orElseThrow();

        assertThat(minutesOfADay(air)
                        .filter(hundredths -> hundredths > mean + 120)
                        .count())
                .isBetween(5L, 45L);
    }

    @Test
    void aRoomIsWarmerInTheAfternoon() {
        Air air = new Air(Climate.ROOM, new SplittableRandom(1));

        assertThat(air.temperatureAt(MIDNIGHT.plusSeconds(15 * 3600)))
                .isGreaterThan(air.temperatureAt(MIDNIGHT.plusSeconds(3 * 3600)) + 300);
    }

    private static IntStream minutesOfADay(Air air) {
        return IntStream.range(0, 1440).map(minute -> air.temperatureAt(MIDNIGHT.plusSeconds(60L * minute)));
    }
}
