package dev.setpoint.simulator.lht65n;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The measurements in flash, oldest first. When it is full the oldest gives way. The device's lock guards it. */
final class Datalog {
    static final int CAPACITY = 3328;

    private final Deque<Reading> records = new ArrayDeque<>();

    /** The same objects as in {@link #records}, in the same order, so that no ACK costs a search of the log. */
    private final Deque<Reading> unacknowledged = new ArrayDeque<>();

    // Two readings within one second can be equal, yet are separate records.
    @SuppressWarnings("ReferenceEquality")
    void add(Reading reading) {
        if (records.size() == CAPACITY && records.removeFirst() == unacknowledged.peekFirst()) {
            unacknowledged.removeFirst();
        }
        records.addLast(reading);
    }

    void markNewestUnacknowledged() {
        unacknowledged.addLast(records.getLast());
    }

    boolean hasUnacknowledged() {
        return !unacknowledged.isEmpty();
    }

    List<Reading> oldestUnacknowledged(int limit) {
        return unacknowledged.stream().limit(limit).toList();
    }

    void acknowledgeOldest(int count) {
        for (int i = 0; i < count; i++) {
            unacknowledged.removeFirst();
        }
    }

    /** Both ends are included. */
    List<Reading> between(long firstSecond, long lastSecond) {
        return records.stream()
                .filter(reading -> reading.unixTime() >= firstSecond && reading.unixTime() <= lastSecond)
                .toList();
    }

    List<Reading> newest(int limit) {
        return records.stream().skip(Math.max(0, records.size() - limit)).toList();
    }

    int size() {
        return records.size();
    }

    void erase() {
        records.clear();
        unacknowledged.clear();
    }
}
