package dev.setpoint.app.worker;

import dev.setpoint.domain.device.DeviceStore;
import dev.setpoint.domain.dispatch.Dispatcher;
import dev.setpoint.domain.rollout.RolloutRunner;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Polls for rollouts and commands that are due. What is due is in the database, so a restart needs no special case. */
public final class Workers implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Workers.class);
    private static final Duration POLL = Duration.ofMillis(250);
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(5);
    private static final int PARALLEL_LANES = 6;

    private final RolloutRunner rollouts;
    private final Dispatcher dispatcher;
    private final ExecutorService threads =
            Executors.newFixedThreadPool(2 + PARALLEL_LANES, task -> new Thread(task, "worker"));
    private final Set<DeviceStore.Lane> busy = ConcurrentHashMap.newKeySet();
    private final CountDownLatch closed = new CountDownLatch(1);

    public Workers(RolloutRunner rollouts, Dispatcher dispatcher) {
        this.rollouts = rollouts;
        this.dispatcher = dispatcher;
    }

    public void start() {
        threads.execute(() -> poll(rollouts::runDue));
        threads.execute(() -> poll(this::startIdleLanes));
    }

    /** Does all that is due on the caller's thread, for one who moves the clock by hand. */
    public void catchUp() {
        boolean more = true;
        while (more) {
            more = rollouts.runDue();
            for (DeviceStore.Lane lane : dispatcher.lanesWithWork()) {
                more |= dispatcher.serve(lane);
            }
        }
    }

    /** Waits for the steps under way. It interrupts none, since an interrupt inside H2 can corrupt its file. */
    @Override
    public void close() {
        closed.countDown();
        threads.shutdown();
        try {
            if (!threads.awaitTermination(30, TimeUnit.SECONDS)) {
                LOG.warn("A worker is still busy; its work resumes at the next start");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void poll(BooleanSupplier step) {
        while (closed.getCount() > 0) {
            if (!attempt(step)) {
                pause(POLL);
            }
        }
    }

    private boolean startIdleLanes() {
        dispatcher.lanesWithWork().stream().filter(busy::add).forEach(this::enqueue);
        return false;
    }

    /** A lane goes to the back of the queue after each round, so that a large rollout starves no other tenant. */
    private void enqueue(DeviceStore.Lane lane) {
        try {
            threads.execute(() -> {
                if (closed.getCount() > 0 && attempt(() -> dispatcher.serve(lane))) {
                    enqueue(lane);
                } else {
                    busy.remove(lane);
                }
            });
        } catch (RejectedExecutionException closing) {
            busy.remove(lane);
        }
    }

    private boolean attempt(BooleanSupplier step) {
        try {
            return step.getAsBoolean();
        } catch (RuntimeException e) {
            LOG.error("Background work failed, and will be tried again", e);
            pause(AFTER_FAILURE);
            return false;
        }
    }

    private void pause(Duration duration) {
        try {
            boolean unused = closed.await(duration.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            closed.countDown();
            Thread.currentThread().interrupt();
        }
    }
}
