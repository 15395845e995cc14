package dev.setpoint.ui.device;

import dev.setpoint.domain.fleet.History;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.ReadingStore;
import dev.setpoint.ui.kit.Chart;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Turns buckets of readings into lines that keep their extremes, and that break where readings are missing. */
final class Trace {
    private static final List<String> COLOURS = List.of("#0f6f84", "#9aa7b4", "#9274d1");
    private static final int NEIGHBOURS = 3;

    private final List<Instant> times = new ArrayList<>();
    private final List<Measurement> points = new ArrayList<>();

    /** The interval stands in for the spacing before the first reading and after the last. */
    Trace(History.Chart chart, Duration interval) {
        List<ReadingStore.Bucket> buckets = chart.buckets();
        for (int i = 0; i < buckets.size(); i++) {
            ReadingStore.Bucket bucket = buckets.get(i);
            add(bucket.at(), bucket.lowest());
            if (!bucket.highest().equals(bucket.lowest())) {
                add(bucket.at().plusMillis(1), bucket.highest());
            }
            if (i + 1 < buckets.size() && isGap(chart, i, interval)) {
                add(bucket.at().plus(spacing(buckets, i, interval).dividedBy(2)), Measurement.EMPTY);
            }
        }
    }

    List<Instant> times() {
        return List.copyOf(times);
    }

    /** Lists the metrics that have a value, a probe's before the built-in sensor's. */
    List<Metric> metrics() {
        return points.stream()
                .flatMap(point -> point.values().keySet().stream())
                .distinct()
                .sorted(Comparator.comparing((Metric metric) -> metric != Metric.PROBE_TEMPERATURE)
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    List<Chart.Line> lines(List<Metric> metrics) {
        return IntStream.range(0, metrics.size())
                .mapToObj(i -> new Chart.Line(
                        metrics.get(i).label(),
                        COLOURS.get(i % COLOURS.size()),
                        points.stream().map(point -> point.get(metrics.get(i))).toList()))
                .toList();
    }

    private void add(Instant at, Measurement point) {
        times.add(at);
        points.add(point);
    }

    /** Two or more readings in a row are missing. The spacing around them is the measure, since intervals change. */
    private static boolean isGap(History.Chart chart, int index, Duration interval) {
        Duration usual = IntStream.rangeClosed(index - NEIGHBOURS, index + NEIGHBOURS)
                .mapToObj(i -> spacing(chart.buckets(), i, interval))
                .sorted()
                .toList()
                .get(NEIGHBOURS);
        Duration expected = Collections.max(List.of(usual, chart.bucketWidth()));
        return spacing(chart.buckets(), index, interval)
                        .compareTo(expected.multipliedBy(5).dividedBy(2))
                > 0;
    }

    private static Duration spacing(List<ReadingStore.Bucket> buckets, int index, Duration interval) {
        return index < 0 || index + 1 >= buckets.size()
                ? interval
                : Duration.between(
                        buckets.get(index).at(), buckets.get(index + 1).at());
    }
}
