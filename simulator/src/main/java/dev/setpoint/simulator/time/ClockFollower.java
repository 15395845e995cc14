package dev.setpoint.simulator.time;

import java.lang.System.Logger.Level;
import java.time.Clock;
import java.time.Instant;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A thread that keeps moving simulated time up to a clock, until it is closed. */
public final class ClockFollower implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(ClockFollower.class.getName());
    private static final long PAUSE_MILLIS = 50;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread thread;

    private ClockFollower(Clock clock, Consumer<Instant> advance) {
        thread = new Thread(() -> follow(clock, advance), "simulator-clock");
        thread.setDaemon(true);
    }

    public static ClockFollower start(Clock clock, Consumer<Instant> advance) {
        ClockFollower follower = new ClockFollower(clock, advance);
        follower.thread.start();
        return follower;
    }

    private void follow(Clock clock, Consumer<Instant> advance) {
        try {
            do {
                try {
                    advance.accept(clock.instant());
                } catch (RuntimeException e) {
                    LOG.log(Level.WARNING, "A simulation step failed", e);
                }
            } while (!closed.await(PAUSE_MILLIS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waits for the step under way. */
    @Override
    public void close() {
        closed.countDown();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
