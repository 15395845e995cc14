package dev.setpoint.app.cli;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a command running until the process is told to end, and then sees that it does. */
final class UntilStopped {

    private static final Logger LOG = LoggerFactory.getLogger(UntilStopped.class);

    /** Docker kills a container ten seconds after it has asked it to stop. */
    private static final Duration DEADLINE = Duration.ofSeconds(8);

    private UntilStopped() {}

    static void thenRun(Runnable shutdown) throws InterruptedException {
        onExit(shutdown);
        await();
    }

    static void onExit(Runnable shutdown) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> runWithin(DEADLINE, shutdown), "deadline"));
    }

    static void await() throws InterruptedException {
        new CountDownLatch(1).await();
    }

    /** The process ends when its hook does. That loses nothing, since all that was acknowledged is on disk. */
    static boolean runWithin(Duration deadline, Runnable shutdown) {
        Thread closing = new Thread(shutdown, "shutdown");
        closing.start();
        try {
            closing.join(deadline.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (closing.isAlive()) {
            LOG.warn("Stopping with work still under way; it resumes at the next start");
            return false;
        }
        return true;
    }
}
