package dev.setpoint.domain.gap;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reading.ReadingStore;
import dev.setpoint.domain.reading.TimeRange;
import dev.setpoint.domain.reconcile.Reconciler;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Adds a device's log records to its readings, at their true times and with none doubled. */
public final class LogMerge {
    /** Records are fitted this many at a time, since a clock can be set in the course of a long log. */
    private static final int RUN = 20;

    private static final int MAX_HELD = 500;
    private static final int MAX_COMPARED = 10_000;
    private static final int REACH_IN_INTERVALS = 72;
    private static final Duration LEAST_REACH = Duration.ofHours(2);
    private static final Duration MOST_REACH = Duration.ofDays(1);

    private final ReadingStore readings;

    public LogMerge(ReadingStore readings) {
        this.readings = readings;
    }

    /** Adds live readings, apart from those that a record has stood in for, which has a time of its own. */
    void addUnlessRecovered(TenantId tenant, List<Reading> live) {
        readings.add(
                tenant,
                live.stream().filter(reading -> !isRecovered(tenant, reading)).toList());
    }

    private boolean isRecovered(TenantId tenant, Reading live) {
        TimeRange near =
                new TimeRange(live.at().minus(ClockFit.SAME_TIME), live.at().plus(ClockFit.SAME_TIME));
        return readings.series(tenant, live.device(), live.channel(), near, RUN).stream()
                .anyMatch(stored -> !stored.estimated()
                        && !stored.at().equals(stored.receivedAt())
                        && ClockFit.agree(stored, live));
    }

    /** Merges records that no poll of ours asked for. */
    Logbook unasked(Reconciler device, Logbook book, List<Reading> records) {
        Logbook merged = book;
        for (List<Reading> run : runs(device, records)) {
            ClockFit fit = fit(device, run, merged);
            Optional<Duration> shown = fit.offset(run, merged.assumedOffset());
            merged = shown.map(merged::withOffset).orElse(merged);
            add(device, fit.admit(run, merged.assumedOffset(), shown.isPresent()));
        }
        return merged;
    }

    /**
     * Merges what a poll holds, once the offset is known. On a clock that is behind, only the last frame of the reply
     * has a record to show it, so the others wait for that.
     *
     * @param over whether no more of the reply is expected
     */
    Logbook reply(Reconciler device, Logbook book, Poll poll, boolean over) {
        List<Reading> held = poll.held();
        if (held.isEmpty()) {
            return book.with(poll);
        }
        if (poll.anchored()) {
            // Within one reply a chance match must not undo what its first records have shown.
            runs(device, held)
                    .forEach(run -> add(device, fit(device, run, book).admit(run, book.assumedOffset(), true)));
            return book.with(poll.merged(true));
        }
        List<Reading> newest = held.subList(Math.max(0, held.size() - RUN), held.size());
        Optional<Duration> shown = fit(device, newest, book).offset(newest, book.assumedOffset());
        if (shown.isPresent()) {
            return reply(device, book.withOffset(shown.get()), poll.merged(true).replied(poll.askedAt(), held), over);
        }
        boolean reachedEnd =
                held.get(held.size() - 1).at().plus(intervalOf(device)).isAfter(poll.to());
        if (!over && !reachedEnd && held.size() < MAX_HELD) {
            return book.with(poll);
        }
        // A clock too far off to be found out gives records of another time, which must not pass for the gap's.
        boolean ofAnotherTime = runs(device, held).stream().anyMatch(run -> {
            ClockFit fit = fit(device, run, book);
            return fit.offset(run, book.assumedOffset()).isEmpty() && fit.contradicts(run, book.assumedOffset());
        });
        return (ofAnotherTime ? book : unasked(device, book, held)).with(poll.merged(false));
    }

    private void add(Reconciler device, List<Reading> fresh) {
        readings.add(device.device().tenant(), fresh);
        fresh.forEach(device.heard()::addPast);
    }

    private ClockFit fit(Reconciler device, List<Reading> run, Logbook book) {
        Duration reach = reachOf(device);
        Duration offset = book.assumedOffset();
        List<Instant> times = run.stream()
                .flatMap(record -> Stream.of(record.at(), record.at().minus(offset)))
                .toList();
        TimeRange range = new TimeRange(
                Collections.min(times).minus(reach), Collections.max(times).plus(reach));
        return new ClockFit(
                readings.series(
                        device.device().tenant(), device.device().key(), Reading.OWN_CHANNEL, range, MAX_COMPARED),
                intervalOf(device));
    }

    private static List<List<Reading>> runs(Reconciler device, List<Reading> records) {
        Duration reach = reachOf(device);
        List<List<Reading>> runs = new ArrayList<>();
        List<Reading> run = new ArrayList<>();
        for (Reading record : records) {
            if (run.isEmpty()
                    || run.size() == RUN
                    || Duration.between(run.get(0).at(), record.at()).abs().compareTo(reach) > 0) {
                run = new ArrayList<>();
                runs.add(run);
            }
            run.add(record);
        }
        return runs;
    }

    /** Returns how far off a clock can be and still be found out. */
    private static Duration reachOf(Reconciler device) {
        Duration reach = intervalOf(device).multipliedBy(REACH_IN_INTERVALS);
        return Collections.min(List.of(MOST_REACH, Collections.max(List.of(LEAST_REACH, reach))));
    }

    private static Duration intervalOf(Reconciler device) {
        return device.device().twin().interval(device.driver().pace());
    }
}
