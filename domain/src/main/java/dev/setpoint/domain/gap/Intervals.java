package dev.setpoint.domain.gap;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The time between one device's readings, as it was at each moment. */
public final class Intervals {
    private final NavigableMap<Instant, Duration> bySince = new TreeMap<>();

    public Intervals(Duration present, List<IntervalChange> changes) {
        bySince.put(Instant.MIN, changes.isEmpty() ? present : changes.get(0).before());
        for (IntervalChange change : changes) {
            bySince.tailMap(change.since(), true).clear();
            bySince.put(change.since(), change.after());
        }
    }

    /** Returns how far apart two readings can be with none missing between them. */
    static Duration longestSpacing(Duration interval) {
        return interval.plus(interval.dividedBy(2));
    }

    public Duration at(Instant time) {
        return requireNonNull(bySince.floorEntry(time)).getValue();
    }

    /** Returns until when a reading stands for the device's air: until the next one, or else for one interval. */
    public Instant reachOf(Instant reading, Instant next) {
        Duration interval = at(reading);
        return next.isAfter(reading.plus(longestSpacing(interval))) ? reading.plus(interval) : next;
    }
}
