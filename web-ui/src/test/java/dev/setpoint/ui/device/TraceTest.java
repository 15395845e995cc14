package dev.setpoint.ui.device;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.fleet.History;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.ReadingStore;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TraceTest {
    private static final Instant START = Instant.parse("2026-03-01T00:00:00Z");
    private static final Duration INTERVAL = Duration.ofMinutes(20);

    @Test
    void breaksTheLineWhereReadingsAreMissing() {
        assertThat(shapeOf(0, 20, 40, 200, 220)).isEqualTo("... ..");
    }

    @Test
    void breaksItBetweenTwoLoneReadings() {
        assertThat(shapeOf(0, 600)).isEqualTo(". .");
    }

    @Test
    void bridgesOneLostFrame() {
        assertThat(shapeOf(0, 20, 60, 80)).isEqualTo("....");
    }

    @Test
    void doesNotTakeAFormerIntervalForGaps() {
        assertThat(shapeOf(0, 60, 120, 180, 240, 300, 310, 320, 330, 340)).isEqualTo("..........");
    }

    @Test
    void keepsBothExtremesOfABucket() {
        var bucket = new ReadingStore.Bucket(START, degrees(-20), degrees(6));

        assertThat(values(List.of(bucket)))
                .containsExactly(Optional.of(new BigDecimal("-20.00")), Optional.of(new BigDecimal("6.00")));
    }

    /** Draws a dot for each value and a space for each gap. */
    private static String shapeOf(int... minutes) {
        List<ReadingStore.Bucket> buckets = Arrays.stream(minutes)
                .mapToObj(minute -> new ReadingStore.Bucket(START.plusSeconds(60L * minute), degrees(4), degrees(4)))
                .toList();
        return values(buckets).stream()
                .map(value -> value.isPresent() ? "." : " ")
                .collect(joining());
    }

    private static List<Optional<BigDecimal>> values(List<ReadingStore.Bucket> buckets) {
        Trace trace = new Trace(new History.Chart(Duration.ofMinutes(1), buckets), INTERVAL);
        return trace.lines(trace.metrics()).get(0).values();
    }

    private static Measurement degrees(int value) {
        return Measurement.EMPTY.with(Metric.TEMPERATURE, BigDecimal.valueOf(value));
    }
}
