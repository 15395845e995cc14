package dev.setpoint.ui.chart;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.gap.Intervals;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.reading.ReadingStore;
import dev.setpoint.ui.kit.Chart;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceTest {
    private static final Instant START = Instant.parse("2026-03-01T00:00:00Z");
    private static final Intervals INTERVALS = new Intervals(Duration.ofMinutes(20), List.of());

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            readings are missing    | 0 20 40 200 220                       | ..._..
            two lone readings       | 0 600                                 | ._.
            one lost frame          | 0 20 60 80                            | .._..
            a late frame            | 0 20 48 60                            | ....
            a longer former spacing | 0 60 120 180 240 300 310 320 330 340  | ..........
            bursts during alarms    | 0 1 2 3 23 24 25 26                   | ........
            """)
    void breaksTheLineOnlyAtGaps(String what, String minutes, String shape) {
        List<ReadingStore.Bucket> buckets = Arrays.stream(minutes.split(" "))
                .map(minute ->
                        new ReadingStore.Bucket(START.plusSeconds(60 * Long.parseLong(minute)), degrees(4), degrees(4)))
                .toList();

        assertThat(points(buckets, TemperatureUnit.CELSIUS).stream()
                        .map(point -> point.value() == null ? "_" : ".")
                        .collect(joining()))
                .as(what)
                .isEqualTo(shape);
    }

    @Test
    void keepsBothExtremesOfABucketInTheTenantsUnit() {
        var bucket = new ReadingStore.Bucket(START, degrees(-20), degrees(6));

        assertThat(points(List.of(bucket), TemperatureUnit.FAHRENHEIT))
                .containsExactly(
                        new Chart.Point(START, new BigDecimal("-4.0")),
                        new Chart.Point(START.plusMillis(1), new BigDecimal("42.8")));
    }

    private static List<Chart.Point> points(List<ReadingStore.Bucket> buckets, TemperatureUnit unit) {
        return new Trace(Metric.TEMPERATURE, buckets, Duration.ofMinutes(1), INTERVALS).points(unit);
    }

    private static Measurement degrees(int value) {
        return Measurement.EMPTY.with(Metric.TEMPERATURE, BigDecimal.valueOf(value));
    }
}
