package dev.setpoint.domain.reading;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.measurement.Measurement;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps readings, one for each device, channel and time. */
public interface ReadingStore {
    /** Adds readings. One whose key exists, in the store or earlier in the list, is left out. */
    void add(TenantId tenant, List<Reading> readings);

    /** Adds readings. One whose key exists fills in the quantities that the stored one lacks. */
    void merge(TenantId tenant, List<Reading> readings);

    /** Lists the newest first, and readings of one time by channel, starting after a position in that order. */
    List<Reading> list(TenantId tenant, DeviceKey device, TimeRange range, @Nullable Position after, int limit);

    /** Lists one channel's readings, the oldest first. */
    List<Reading> series(TenantId tenant, DeviceKey device, int channel, TimeRange range, int limit);

    /** Sums up one channel in buckets of one width, counted from the epoch. Empty ones are left out. */
    List<Bucket> summarise(TenantId tenant, DeviceKey device, int channel, TimeRange range, Duration width);

    /** A place in the list of a device's readings. */
    record Position(Instant at, int channel) {}

    /**
     * The extremes of a stretch of time, which a mean would hide. Buckets are listed oldest first.
     *
     * @param at the time of its first reading
     */
    record Bucket(Instant at, Measurement lowest, Measurement highest) {
        /** Joins those that fall into one bucket of a width. */
        public static List<Bucket> joined(Stream<Bucket> parts, Duration width) {
            Map<Long, Bucket> whole = new TreeMap<>();
            parts.forEach(part -> whole.merge(part.at.toEpochMilli() / width.toMillis(), part, Bucket::and));
            return List.copyOf(whole.values());
        }

        private Bucket and(Bucket other) {
            return new Bucket(
                    Times.earlier(at, other.at),
                    lowest.and(other.lowest, BigDecimal::min),
                    highest.and(other.highest, BigDecimal::max));
        }
    }
}
