package dev.setpoint.simulator.http;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutorService;

/** Posts webhooks in the background: in order within a lane, and many lanes at once. No lock is held meanwhile. */
public final class Outbox implements AutoCloseable {
    private static final int MAX_IN_FLIGHT = 96;
    private static final int HIGH_WATER = 2048;
    private static final int LOW_WATER = 1024;

    private final ExecutorService posters = DaemonThreads.pool("simulator-webhook", MAX_IN_FLIGHT);
    private int backlog;
    private boolean closed;

    /** A lane for one device's events. */
    public Lane openLane() {
        return new Lane();
    }

    /** Keeps a fast producer from filling the memory. */
    public synchronized void awaitRoom() throws InterruptedException {
        if (backlog >= HIGH_WATER) {
            awaitBacklog(LOW_WATER);
        }
    }

    /** Waits until every event has been answered or given up. */
    public synchronized void awaitEmpty() throws InterruptedException {
        awaitBacklog(0);
    }

    private synchronized void awaitBacklog(int limit) throws InterruptedException {
        while (backlog > limit && !closed) {
            wait();
        }
    }

    /** Drops what has not been posted. */
    @Override
    public synchronized void close() {
        closed = true;
        posters.shutdownNow();
        notifyAll();
    }

    /** Events that are posted one after the other. */
    public final class Lane {

        /** Its head is the event in flight. */
        private final Queue<Runnable> events = new ArrayDeque<>();

        private Lane() {}

        /** Never blocks. */
        public void run(Runnable delivery) {
            synchronized (Outbox.this) {
                events.add(delivery);
                backlog++;
                if (events.size() == 1) {
                    startNext();
                }
            }
        }

        private void startNext() {
            Runnable delivery = events.peek();
            if (delivery != null && !closed) {
                posters.execute(() -> deliver(delivery));
            }
        }

        private void deliver(Runnable delivery) {
            try {
                delivery.run();
            } finally {
                synchronized (Outbox.this) {
                    events.remove();
                    backlog--;
                    if (backlog == 0 || backlog == LOW_WATER) {
                        Outbox.this.notifyAll();
                    }
                    startNext();
                }
            }
        }
    }
}
