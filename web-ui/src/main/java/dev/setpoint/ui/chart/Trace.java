package dev.setpoint.ui.chart;

import dev.setpoint.domain.gap.Intervals;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.reading.ReadingStore;
import dev.setpoint.ui.kit.Chart;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Turns buckets of readings into a line that keeps their extremes, and that breaks where readings are missing. */
final class Trace {
    private static final int NEIGHBOURS = 3;

    private final Metric metric;
    private final List<ReadingStore.Bucket> buckets;
    private final Duration bucketWidth;
    private final Intervals intervals;

    Trace(Metric metric, List<ReadingStore.Bucket> buckets, Duration bucketWidth, Intervals intervals) {
        this.metric = metric;
        this.buckets = buckets.stream()
                .filter(bucket -> bucket.lowest().get(metric).isPresent())
                .toList();
        this.bucketWidth = bucketWidth;
        this.intervals = intervals;
    }

    List<Chart.Point> points(TemperatureUnit unit) {
        List<Chart.Point> points = new ArrayList<>();
        for (int i = 0; i < buckets.size(); i++) {
            ReadingStore.Bucket bucket = buckets.get(i);
            BigDecimal lowest = unit.shown(metric, bucket.lowest().get(metric).orElseThrow());
            BigDecimal highest = unit.shown(metric, bucket.highest().get(metric).orElseThrow());
            points.add(new Chart.Point(bucket.at(), lowest));
            if (highest.compareTo(lowest) > 0) {
                points.add(new Chart.Point(bucket.at().plusMillis(1), highest));
            }
            Duration interval = intervals.at(bucket.at());
            if (isGapAfter(i, interval)) {
                points.add(new Chart.Point(bucket.at().plus(spacing(i, interval).dividedBy(2)), null));
            }
        }
        return points;
    }

    /** The spacing nearby counts if it is longer than the interval, which is only a guess for some devices. */
    private boolean isGapAfter(int index, Duration interval) {
        Duration usual = IntStream.rangeClosed(index - NEIGHBOURS, index + NEIGHBOURS)
                .mapToObj(i -> spacing(i, interval))
                .sorted()
                .toList()
                .get(NEIGHBOURS);
        Duration expected = Collections.max(List.of(usual, interval));
        return spacing(index, interval)
                        .compareTo(expected.plus(expected.dividedBy(2)).plus(bucketWidth))
                > 0;
    }

    /** The interval stands in for the spacing before the first reading and after the last. */
    private Duration spacing(int index, Duration interval) {
        return index < 0 || index + 1 >= buckets.size()
                ? interval
                : Duration.between(
                        buckets.get(index).at(), buckets.get(index + 1).at());
    }
}
