package dev.setpoint.domain.chart;

import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.command.CommandStatus;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.gap.Intervals;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.ReadingStore;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that a chart shows of one channel of one device.
 *
 * @param buckets they reach a little beyond both ends of the chart, so that a line runs to its edges
 * @param bands those of the policies that apply to the device now
 */
public record Series(
        Device device,
        Duration bucketWidth,
        List<ReadingStore.Bucket> buckets,
        Intervals intervals,
        List<Band> bands,
        List<Alarm> alarms,
        List<Write> writes) {
    /** A policy's limits, of which at least one is a low or a high. */
    public record Band(String policy, Limits limits) {}

    /** A change of settings that went out to the device. Its status says what is known of its arrival. */
    public record Write(Instant at, String settings, CommandStatus status, String requestedBy) {}

    /** Lists the metrics that have a value. */
    public Stream<Metric> metrics() {
        return buckets.stream()
                .flatMap(bucket -> bucket.lowest().values().keySet().stream())
                .distinct();
    }
}
