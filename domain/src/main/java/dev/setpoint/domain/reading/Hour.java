package dev.setpoint.domain.reading;

import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;

/** The summary of one channel's readings within an hour of UTC. */
public record Hour(DeviceKey device, int channel, Instant start, Map<Metric, Spread> spreads) {
    public static final Duration LENGTH = Duration.ofHours(1);

    private static final Comparator<Hour> IN_ORDER = Comparator.comparingLong((Hour hour) -> hour.device.value())
            .thenComparing(Hour::start)
            .thenComparingInt(Hour::channel);

    /** The values of one quantity. It has their sum and not their mean, so that late ones can be added exactly. */
    public record Spread(int readings, BigDecimal lowest, BigDecimal highest, BigDecimal sum) {
        /** Has one more decimal than the values. */
        public BigDecimal mean(Metric metric) {
            return sum.divide(BigDecimal.valueOf(readings), metric.decimals() + 1, RoundingMode.HALF_EVEN);
        }

        private Spread withDecimals(int decimals) {
            return new Spread(
                    readings,
                    lowest.setScale(decimals, RoundingMode.UNNECESSARY),
                    highest.setScale(decimals, RoundingMode.UNNECESSARY),
                    sum.setScale(decimals, RoundingMode.UNNECESSARY));
        }

        private Spread widenedBy(Spread other) {
            return new Spread(readings, lowest.min(other.lowest), highest.max(other.highest), sum);
        }

        private Spread and(Spread other) {
            return new Spread(
                    readings + other.readings,
                    lowest.min(other.lowest),
                    highest.max(other.highest),
                    sum.add(other.sum));
        }
    }

    public Hour {
        Map<Metric, Spread> scaled = new EnumMap<>(Metric.class);
        spreads.forEach((metric, spread) -> scaled.put(metric, spread.withDecimals(metric.decimals())));
        spreads = Collections.unmodifiableMap(scaled);
    }

    /** Sums up a single reading. */
    public static Hour of(Reading reading) {
        Map<Metric, Spread> spreads = new EnumMap<>(Metric.class);
        reading.measurement()
                .values()
                .forEach((metric, value) -> spreads.put(metric, new Spread(1, value, value, value)));
        return new Hour(reading.device(), reading.channel(), reading.at().truncatedTo(ChronoUnit.HOURS), spreads);
    }

    /** Joins those of one device, channel and hour. They are listed by device, and then the oldest first. */
    public static List<Hour> joined(Stream<Hour> parts) {
        return joined(parts, Spread::and);
    }

    /** Adds hours whose readings may have been counted before. Where there is a summary, they can only widen its extremes. */
    public static List<Hour> widened(List<Hour> counted, List<Hour> perhapsCounted) {
        return joined(Stream.concat(counted.stream(), perhapsCounted.stream()), Spread::widenedBy);
    }

    private static List<Hour> joined(Stream<Hour> parts, BinaryOperator<Spread> join) {
        Map<Hour, Hour> whole = new TreeMap<>(IN_ORDER);
        parts.forEach(part -> whole.merge(part, part, (one, other) -> one.and(other, join)));
        return List.copyOf(whole.values());
    }

    public ReadingStore.Bucket asBucket() {
        return new ReadingStore.Bucket(start, measurement(Spread::lowest), measurement(Spread::highest));
    }

    private Measurement measurement(Function<Spread, BigDecimal> part) {
        Map<Metric, BigDecimal> values = new EnumMap<>(Metric.class);
        spreads.forEach((metric, spread) -> values.put(metric, part.apply(spread)));
        return new Measurement(values);
    }

    private Hour and(Hour other, BinaryOperator<Spread> join) {
        Map<Metric, Spread> both = new HashMap<>(spreads);
        other.spreads.forEach((metric, spread) -> both.merge(metric, spread, join));
        return new Hour(device, channel, start, both);
    }
}
