package dev.setpoint.app.worker;

import dev.setpoint.app.webhook.Intake;
import dev.setpoint.domain.Core;
import dev.setpoint.domain.common.StorageDown;
import dev.setpoint.domain.ingest.Subscriptions;
import dev.setpoint.domain.setup.Diagnosis;
import dev.setpoint.persistence.sql.Activity;
import java.net.URI;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Polls for the work that is due. What is due is in the database, so a restart needs no special case. */
public final class Workers implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Workers.class);
    private static final Duration POLL = Duration.ofMillis(250);

    /** While this node stores nothing, only the clock and other nodes make work. */
    private static final Duration QUIET_POLL = Duration.ofSeconds(2);

    private static final Duration AFTER_FAILURE = Duration.ofSeconds(5);
    private static final Duration SUBSCRIPTION_POLL = Duration.ofSeconds(2);
    private static final Duration LINE_POLL = Duration.ofSeconds(1);
    private static final Duration WEBHOOK_POLL = Duration.ofMinutes(1);

    /** Ample for a transaction. A call to a server that hangs takes longer, and is left to its lease. */
    private static final Duration CLOSING_GRACE = Duration.ofSeconds(3);

    private final List<Core.Duty> duties;
    private final List<Lanes<?>> lanes;
    private final Subscriptions subscriptions;
    private final Diagnosis diagnosis;
    private final Intake intake;
    private final Runnable lineTick;
    private final Activity activity;
    private final URI publicUrl;
    /** Each lane with work has a thread of its own, so that servers which hang hold up no other. */
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> new Thread(task, "worker"));

    private final CountDownLatch closed = new CountDownLatch(1);

    public Workers(Core core, Intake intake, Runnable lineTick, Activity activity, URI publicUrl) {
        this.activity = activity;
        this.lineTick = lineTick;
        this.duties = core.duties();
        this.lanes = List.of(
                new Lanes<>(core.dispatcher()::lanesWithWork, core.dispatcher()::serve),
                new Lanes<>(core.courier()::lanesWithWork, core.courier()::serve));
        this.subscriptions = core.subscriptions();
        this.diagnosis = core.useCases().diagnosis();
        this.intake = intake;
        this.publicUrl = publicUrl;
    }

    public void start() {
        duties.forEach(duty -> threads.execute(() -> pollStore(duty::runDue)));
        lanes.forEach(kind -> threads.execute(() -> pollStore(kind::startIdle)));
        threads.execute(() -> poll(this::tickLines, LINE_POLL));
        threads.execute(() -> poll(this::followBrokers, SUBSCRIPTION_POLL));
        threads.execute(() -> poll(() -> diagnosis.checkQuietWebhooks(publicUrl), WEBHOOK_POLL));
    }

    /** Does all that is due on the caller's thread, for one who moves the clock by hand. */
    public void catchUp() {
        followBrokers();
        tickLines();
        boolean more = true;
        while (more) {
            more = false;
            for (Core.Duty duty : duties) {
                more |= duty.runDue();
            }
            for (Lanes<?> kind : lanes) {
                more |= kind.serveEach();
            }
        }
    }

    /** Waits for the steps under way. It interrupts none, since an interrupt inside H2 can corrupt its file. */
    @Override
    public void close() {
        closed.countDown();
        threads.shutdown();
        try {
            if (!threads.awaitTermination(CLOSING_GRACE.toMillis(), TimeUnit.MILLISECONDS)) {
                LOG.warn("A worker is still busy; its work resumes at the next start");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        subscriptions.close();
    }

    private void poll(BooleanSupplier step, Duration whenIdle) {
        while (closed.getCount() > 0) {
            if (!attempt(step)) {
                pause(whenIdle);
            }
        }
    }

    private void pollStore(BooleanSupplier step) {
        while (closed.getCount() > 0) {
            long seen = activity.ended();
            if (!attempt(step)) {
                long quietUntil = System.nanoTime() + QUIET_POLL.toNanos();
                do {
                    pause(POLL);
                } while (closed.getCount() > 0 && activity.ended() == seen && System.nanoTime() - quietUntil < 0);
            }
        }
    }

    private boolean followBrokers() {
        subscriptions.sync(intake::takeFromBroker);
        return false;
    }

    private boolean tickLines() {
        lineTick.run();
        return false;
    }

    private boolean attempt(BooleanSupplier step) {
        try {
            return step.getAsBoolean();
        } catch (StorageDown outage) {
            // The database's adapter has logged the cause.
            pause(QUIET_POLL);
            return false;
        } catch (RuntimeException e) {
            // A step that outlasts the stop finds the database closed.
            if (closed.getCount() > 0) {
                LOG.error("Background work failed, and will be tried again", e);
            }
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

    /** Queues of calls to other servers, such as those of one connection or one destination. */
    private final class Lanes<L> {
        private final Supplier<? extends Collection<L>> withWork;
        private final Predicate<L> serve;
        private final Set<L> busy = ConcurrentHashMap.newKeySet();

        Lanes(Supplier<? extends Collection<L>> withWork, Predicate<L> serve) {
            this.withWork = withWork;
            this.serve = serve;
        }

        boolean serveEach() {
            boolean more = false;
            for (L lane : withWork.get()) {
                more |= serve.test(lane);
            }
            return more;
        }

        boolean startIdle() {
            withWork.get().stream().filter(busy::add).forEach(this::enqueue);
            return false;
        }

        /** Serves a lane round by round, until it has no more to do at once. */
        private void enqueue(L lane) {
            try {
                threads.execute(() -> {
                    if (closed.getCount() > 0 && attempt(() -> serve.test(lane))) {
                        enqueue(lane);
                    } else {
                        busy.remove(lane);
                    }
                });
            } catch (RejectedExecutionException closing) {
                busy.remove(lane);
            }
        }
    }
}
