package dev.setpoint.app.webhook;

import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.ingest.Ingest;
import dev.setpoint.domain.network.Message;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes a connection's messages to the queue, whether a webhook or a broker brought them. */
@Singleton
public final class Intake {
    private static final Logger LOG = LoggerFactory.getLogger(Intake.class);
    private static final int MAX_PENDING_FROM_BROKERS = 1000;

    private final Ingest ingest;
    private final IngestQueue queue;
    private final Semaphore room = new Semaphore(MAX_PENDING_FROM_BROKERS);

    Intake(Ingest ingest, IngestQueue queue) {
        this.ingest = ingest;
        this.queue = queue;
    }

    /** Returns a future that completes once the message's events are durable. */
    CompletableFuture<?> take(Connection connection, Message message) {
        return CompletableFuture.allOf(ingest.read(connection, message).stream()
                .map(event -> queue.submit(connection, event))
                .toArray(CompletableFuture<?>[]::new));
    }

    /** A broker cannot be asked to send again, so this waits for room where a webhook would be refused. */
    public void takeFromBroker(Connection connection, Message message) {
        room.acquireUninterruptibly();
        CompletableFuture<?> durable;
        try {
            durable = take(connection, message);
        } catch (RuntimeException failure) {
            durable = CompletableFuture.failedFuture(failure);
        }
        var unused = durable.whenComplete((done, failure) -> {
            room.release();
            if (failure != null) {
                LOG.warn(
                        "A message from the broker of connection {} was dropped: {}",
                        connection.id(),
                        failure.getMessage());
            }
        });
    }
}
