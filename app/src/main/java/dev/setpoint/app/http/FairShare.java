package dev.setpoint.app.http;

import dev.setpoint.domain.common.Problem;
import io.micronaut.scheduling.TaskExecutors;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.function.Supplier;

/**
 * Keeps one tenant's calls, or its webhooks, from taking more than a quarter of the threads that answer everyone's. A
 * call's line must follow from who its caller has been proven to be, or a stranger could fill it.
 */
@Singleton
public final class FairShare {
    private static final int AT_ONCE = 8;
    private static final int WAITING = 2000;

    private final Turnstiles turnstiles = new Turnstiles(AT_ONCE, WAITING);
    private final Executor blocking;

    FairShare(@Named(TaskExecutors.BLOCKING) ExecutorService blocking) {
        this.blocking = blocking;
    }

    /** Makes a call when its line has room. Its place is free when it ends, and not when its client hangs up. */
    public <T> CompletableFuture<T> runInTurn(String line, Supplier<CompletableFuture<T>> call) {
        Turnstiles.Pass pass = join(line);
        return whenInside(pass, call).whenComplete((result, failure) -> pass.close());
    }

    /** Starts a call when its line has room. Its place is free once it has started, since it then waits without a thread. */
    public <T> CompletableFuture<T> startInTurn(String line, Supplier<CompletableFuture<T>> call) {
        Turnstiles.Pass pass = join(line);
        return whenInside(pass, () -> {
            try (pass) {
                return call.get();
            }
        });
    }

    private Turnstiles.Pass join(String line) {
        return turnstiles
                .join(line)
                .orElseThrow(() -> Problem.of(
                        Problem.Kind.UNAVAILABLE,
                        "This tenant has " + WAITING + " requests waiting. Send this one again."));
    }

    /** One that had to wait starts on another thread, or each would run inside the end of the one before. */
    private <T> CompletableFuture<T> whenInside(Turnstiles.Pass pass, Supplier<CompletableFuture<T>> call) {
        Executor starter = pass.turn().isDone() ? Runnable::run : blocking;
        return pass.turn().thenComposeAsync(granted -> call.get(), starter);
    }
}
