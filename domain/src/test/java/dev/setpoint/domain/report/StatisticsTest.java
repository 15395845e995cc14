package dev.setpoint.domain.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.gap.Intervals;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.timing.Stretch;
import dev.setpoint.domain.vigil.Sample;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected means were worked out from the formula in Python's decimal arithmetic, with weights set by hand. */
class StatisticsTest {
    private static final Instant START = Instant.parse("2026-03-02T00:00:00Z");
    private static final Intervals EVERY_20_MINUTES = new Intervals(Duration.ofMinutes(20), List.of());

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            even spacing                           | 0=20 20=25 40=30           |  60 |  25.00 |  25.86
            a steady temperature                   | 0=5 20=5 40=5              |  60 |   5.00 |   5.00
            below zero                             | 0=-20 20=-20 40=-5         |  60 | -15.00 | -11.32
            a burst of readings adds no weight     | 0=4 20=12 22=14 24=13 40=4 |  60 |   7.00 |   8.16
            a gap has no weight                    | 0=4 20=25 400=6            | 420 |  11.67 |  16.94
            readings are cut to the period         | -10=30 10=4 30=6 50=40     |  40 |  11.00 |  18.96
            """)
    void meansAreWeightedByTime(String name, String readings, int minutes, BigDecimal mean, BigDecimal kinetic) {
        Statistics statistics = Statistics.of(Metric.TEMPERATURE, samples(readings), first(minutes), EVERY_20_MINUTES)
                .orElseThrow();

        assertThat(statistics.mean()).as(name).isEqualTo(mean);
        assertThat(statistics.meanKinetic()).as(name).isEqualTo(kinetic);
    }

    @Test
    void theExtremesAreThoseWithinThePeriodAndHumidityHasNoKineticMean() {
        Statistics statistics = Statistics.of(
                        Metric.HUMIDITY, samples("-10=90 10=40 30=60 50=10"), first(40), EVERY_20_MINUTES)
                .orElseThrow();

        assertThat(List.of(statistics.lowest(), statistics.highest())).isEqualTo(samples("10=40 30=60"));
        assertThat(statistics.meanKinetic()).isNull();
    }

    @Test
    void anExcursionLastsUntilAReadingSaysOtherwise() {
        Yardstick fridge = Yardstick.given(
                new Limits(Metric.TEMPERATURE, 0, BigDecimal.valueOf(2), BigDecimal.valueOf(8), BigDecimal.ZERO, null));

        List<Report.Episode> found = fridge.excursions(
                samples("-30=20 -10=9 10=8 30=8.01 50=11 200=1 220=2 240=9 260=30"), first(250), List.of());

        assertThat(found.stream()
                        .map(episode -> "%s %d min, peak %s%s"
                                .formatted(
                                        episode.side(),
                                        episode.stretch().length().toMinutes(),
                                        episode.peak(),
                                        episode.ended() ? "" : ", open")))
                .containsExactly(
                        "HIGH 10 min, peak 9",
                        "HIGH 170 min, peak 11",
                        "LOW 20 min, peak 1",
                        "HIGH 10 min, peak 9, open");
        assertThat(fridge.verdict(found).outOfRange()).isEqualTo(Duration.ofMinutes(210));
    }

    private static Stretch first(int minutes) {
        return new Stretch(START, START.plus(Duration.ofMinutes(minutes)));
    }

    private static List<Sample> samples(String minutesAndValues) {
        return Stream.of(minutesAndValues.split(" ", -1))
                .map(pair -> pair.split("=", -1))
                .map(pair ->
                        new Sample(START.plus(Duration.ofMinutes(Long.parseLong(pair[0]))), new BigDecimal(pair[1])))
                .toList();
    }
}
