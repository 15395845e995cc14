package dev.setpoint.simulator.time;

import java.time.Duration;
import java.time.Instant;

/** Timers that are cancelled together. Their tasks run under the owner's lock, which callers must hold too. */
public final class Timers {
    private final Timeline timeline;
    private final Object lock;
    private long generation;

    public Timers(Timeline timeline, Object lock) {
        this.timeline = timeline;
        this.lock = lock;
    }

    public void at(Instant due, Runnable task) {
        long scheduledIn = generation;
        timeline.schedule(due, () -> {
            synchronized (lock) {
                if (generation == scheduledIn) {
                    task.run();
                }
            }
        });
    }

    public void after(Duration delay, Runnable task) {
        at(timeline.now().plus(delay), task);
    }

    public void cancelAll() {
        generation++;
    }
}
