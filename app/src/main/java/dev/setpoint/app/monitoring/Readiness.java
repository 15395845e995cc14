package dev.setpoint.app.monitoring;

import dev.setpoint.persistence.database.Availability;
import dev.setpoint.persistence.database.Database;
import io.micronaut.scheduling.TaskExecutors;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;

/** Tells whether this node should be sent requests. */
@Singleton
public final class Readiness {

    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final SharedCall<Boolean> databaseAnswers;
    private final Availability availability;
    private volatile boolean stopping;

    Readiness(Database database, @Named(TaskExecutors.IO) ExecutorService executor) {
        availability = database.availability();
        databaseAnswers = new SharedCall<>(() -> answers(database), executor, PATIENCE);
    }

    public void stop() {
        stopping = true;
    }

    /** Returns what is in the way, if anything is. */
    public CompletableFuture<Optional<String>> obstacle() {
        Optional<String> known = stopping ? Optional.of("Setpoint is stopping.") : availability.trouble();
        if (known.isPresent()) {
            return CompletableFuture.completedFuture(known);
        }
        return databaseAnswers
                .ask()
                .thenApply(answer ->
                        answer.orElse(false) ? Optional.empty() : Optional.of("The database does not answer."));
    }

    private static boolean answers(Database database) {
        try (Connection connection = database.dataSource().getConnection()) {
            return connection.isValid((int) PATIENCE.toSeconds());
        } catch (SQLException e) {
            return false;
        }
    }
}
