package dev.setpoint.domain.gap;

import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lays a device's log records over its stored readings. A live frame has no device time, so the same values at both
 * are all that shows how far the device's clock is off.
 */
final class ClockFit {
    /** A record's time is in whole seconds, and the network takes a moment. */
    private static final Duration NOISE = Duration.ofSeconds(2);

    static final Duration SAME_TIME = Duration.ofSeconds(5);
    /** Without an offset to go by, a record this near to a live reading is taken for it. */
    private static final Duration NEAR = Duration.ofSeconds(30);

    private final NavigableMap<Instant, Reading> stored = new TreeMap<>();
    private final Duration halfInterval;
    private final Duration sameTime;

    ClockFit(List<Reading> readings, Duration interval) {
        readings.stream().filter(reading -> !reading.estimated()).forEach(reading -> stored.put(reading.at(), reading));
        halfInterval = interval.dividedBy(2);
        sameTime = Collections.min(List.of(SAME_TIME, halfInterval));
    }

    /**
     * Returns the offset that the records show, if they show one: of those that put a record on a reading with its
     * values and none on a reading with others, the nearest to the assumed one.
     */
    Optional<Duration> offset(List<Reading> records, Duration assumed) {
        Set<Duration> candidates = new TreeSet<>();
        for (Reading record : records) {
            stored.values().stream()
                    .filter(reading -> agree(record, reading))
                    .forEach(reading -> candidates.add(wholeSeconds(Duration.between(reading.at(), record.at()))));
        }
        return candidates.stream()
                .sorted(Comparator.comparing(offset -> offset.minus(assumed).abs()))
                .filter(offset -> fits(records, offset, assumed))
                .findFirst()
                .map(offset -> offset.minus(assumed).abs().compareTo(NOISE) <= 0 ? assumed : offset)
                .map(offset -> offset.abs().compareTo(NOISE) <= 0 ? Duration.ZERO : offset);
    }

    /** Returns the records that are not stored yet, at their true times. They count as stored from here on. */
    List<Reading> admit(List<Reading> records, Duration offset, boolean sure) {
        List<Reading> fresh = new ArrayList<>();
        // The clock can have been set right only after the last record that bears the offset out.
        int lastBorneOut = IntStream.range(0, records.size())
                .filter(index -> isLiveAt(records.get(index), offset))
                .max()
                .orElse(-1);
        for (int index = 0; index < records.size(); index++) {
            Reading record = records.get(index);
            Reading moved = new Reading(
                    record.device(),
                    record.channel(),
                    record.at().minus(offset),
                    record.measurement(),
                    record.receivedAt());
            if (!isStored(moved, sure) && !(index > lastBorneOut && isLiveAt(record, Duration.ZERO))) {
                fresh.add(moved);
                stored.put(moved.at(), moved);
            }
        }
        return fresh;
    }

    /** Tells whether a record falls among live readings none of which has its values, so that it is of another time. */
    boolean contradicts(List<Reading> records, Duration offset) {
        return records.stream().anyMatch(record -> {
            List<Reading> near = live(record.at().minus(offset), halfInterval).toList();
            return !near.isEmpty() && near.stream().noneMatch(reading -> agree(record, reading));
        });
    }

    private boolean fits(List<Reading> records, Duration offset, Duration assumed) {
        Set<Measurement> matched = new HashSet<>();
        for (Reading record : records) {
            List<Reading> there = around(record.at().minus(offset), sameTime).toList();
            if (there.stream().anyMatch(reading -> agree(record, reading))) {
                matched.add(record.measurement());
            } else if (!there.isEmpty() && !isStoredAtItsOwnTime(record)) {
                return false;
            }
        }
        // In steady air values come again, so one match cannot move the records by a whole interval.
        return matched.size() >= (offset.minus(assumed).abs().compareTo(halfInterval) < 0 ? 1 : 2);
    }

    private boolean isStored(Reading record, boolean sure) {
        return around(record.at(), sameTime).findAny().isPresent()
                || live(record.at(), halfInterval)
                        .anyMatch(live -> agree(record, live)
                                || (!sure
                                        && Duration.between(live.at(), record.at())
                                                        .abs()
                                                        .compareTo(NEAR)
                                                <= 0));
    }

    /** A join or the network's time sync can set the clock right in the middle of a log. */
    private boolean isStoredAtItsOwnTime(Reading record) {
        return around(record.at(), sameTime).anyMatch(reading -> agree(record, reading));
    }

    private boolean isLiveAt(Reading record, Duration offset) {
        return live(record.at().minus(offset), sameTime).anyMatch(reading -> agree(record, reading));
    }

    private Stream<Reading> live(Instant at, Duration within) {
        return around(at, within).filter(reading -> reading.at().equals(reading.receivedAt()));
    }

    private Stream<Reading> around(Instant at, Duration within) {
        return stored.subMap(at.minus(within), false, at.plus(within), false).values().stream();
    }

    /** A record lacks some of a live frame's quantities, such as the battery. */
    static boolean agree(Reading record, Reading reading) {
        Map<Metric, BigDecimal> others = reading.measurement().values();
        Map<Metric, BigDecimal> own = record.measurement().values();
        return !Collections.disjoint(own.keySet(), others.keySet())
                && own.entrySet().stream()
                        .allMatch(value ->
                                value.getValue().compareTo(others.getOrDefault(value.getKey(), value.getValue())) == 0);
    }

    private static Duration wholeSeconds(Duration duration) {
        return Duration.ofSeconds(Math.round(duration.toMillis() / 1000.0));
    }
}
