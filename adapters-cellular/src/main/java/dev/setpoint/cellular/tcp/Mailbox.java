package dev.setpoint.cellular.tcp;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;

/** Runs tasks one at a time and in order on a shared pool. It yields its thread after each, so that others get a turn. */
final class Mailbox implements Executor {
    private final Executor workers;
    private final Queue<Runnable> tasks = new ArrayDeque<>(4);

    Mailbox(Executor workers) {
        this.workers = workers;
    }

    @Override
    public synchronized void execute(Runnable task) {
        tasks.add(task);
        if (tasks.size() == 1) {
            schedule(task);
        }
    }

    /** The running task stays at the head, so a queue that is not empty is one that is being served. */
    private synchronized void next() {
        tasks.remove();
        Runnable task = tasks.peek();
        if (task != null) {
            schedule(task);
        }
    }

    private void schedule(Runnable task) {
        try {
            workers.execute(() -> {
                try {
                    task.run();
                } finally {
                    next();
                }
            });
        } catch (RejectedExecutionException listenerClosed) {
            tasks.clear();
        }
    }
}
