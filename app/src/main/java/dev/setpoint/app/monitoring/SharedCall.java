package dev.setpoint.app.monitoring;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A question to the database that all who ask meanwhile share, so that one which hangs takes one thread and no more. */
final class SharedCall<T> {

    private final Supplier<T> question;
    private final Executor executor;
    private final Duration patience;
    private @Nullable CompletableFuture<T> latest;

    SharedCall(Supplier<T> question, Executor executor, Duration patience) {
        this.question = question;
        this.executor = executor;
        this.patience = patience;
    }

    /** The answer is empty if the call fails, or is not done in time. It is never interrupted. */
    synchronized CompletableFuture<Optional<T>> ask() {
        if (latest == null || latest.isDone()) {
            latest = CompletableFuture.supplyAsync(question, executor);
        }
        return latest.thenApply(Optional::of)
                .exceptionally(failure -> Optional.empty())
                .completeOnTimeout(Optional.empty(), patience.toMillis(), TimeUnit.MILLISECONDS);
    }
}
