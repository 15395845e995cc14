package dev.setpoint.persistence.database;

import dev.setpoint.persistence.StorageException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Has a process that is told to end finish one piece of work first. */
final class ExitGuard {

    /** Within the ten seconds that a stop may take. */
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    private ExitGuard() {}

    static <T> T during(Supplier<T> work) {
        var done = new CompletableFuture<Boolean>();
        Thread hook = new Thread(
                () -> done.completeOnTimeout(false, PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                        .join(),
                "exit-guard");
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException ending) {
            throw new StorageException("Stopped before the database was opened.", ending);
        }
        try {
            return work.get();
        } finally {
            done.complete(true);
            remove(hook);
        }
    }

    private static void remove(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            // It has started, and nothing holds it up any more.
        }
    }
}
