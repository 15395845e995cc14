package dev.setpoint.simulator.time;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.PriorityQueue;

/** The present simulated time, and what is due later. Thread-safe; it runs nothing itself. */
public final class Timeline {
    private final PriorityQueue<Entry> entries = new PriorityQueue<>();
    private volatile Instant now;
    private long scheduled;

    public Timeline(Instant start) {
        now = start;
    }

    public Instant now() {
        return now;
    }

    /** Tasks that are due at the same time run in the order in which they were scheduled. */
    public synchronized void schedule(Instant due, Runnable task) {
        entries.add(new Entry(due.isBefore(now) ? now : due, scheduled++, task));
    }

    public void schedule(Duration delay, Runnable task) {
        schedule(now.plus(delay), task);
    }

    /** Moves to the next task that is due by {@code limit} and hands it over; with none left, moves to the limit. */
    public synchronized Optional<Runnable> moveToNextTask(Instant limit) {
        Entry next = entries.peek();
        if (next == null || next.due().isAfter(limit)) {
            now = limit.isAfter(now) ? limit : now;
            return Optional.empty();
        }
        entries.remove();
        now = next.due();
        return Optional.of(next.task());
    }

    private record Entry(Instant due, long sequence, Runnable task) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            int byTime = due.compareTo(other.due);
            return byTime != 0 ? byTime : Long.compare(sequence, other.sequence);
        }
    }
}
