package dev.setpoint.app.webhook;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.Core;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.StorageDown;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.ingest.Admission;
import dev.setpoint.domain.ingest.Ingest;
import dev.setpoint.domain.network.Message;
import dev.setpoint.domain.network.NetworkEvent;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes a connection's messages to the queue, whether a webhook or a broker brought them. */
@Singleton
public final class Intake {
    private static final Logger LOG = LoggerFactory.getLogger(Intake.class);

    /** The places that the queue keeps for each tenant, so a broker alone never finds it full. */
    private static final int MAX_PENDING_FROM_BROKER = 256;

    private final Ingest ingest;
    private final IngestQueue queue;
    private final Admission admission;
    private final IngestMetrics metrics;
    private final Map<TenantId, Semaphore> rooms = new ConcurrentHashMap<>();

    Intake(Core core, IngestQueue queue, IngestMetrics metrics) {
        this.metrics = metrics;
        this.ingest = core.ingest();
        this.admission = core.admission();
        this.queue = queue;
    }

    /** Returns a future that completes once the event is durable, or refuses it at once. */
    public CompletableFuture<@Nullable Void> submit(Connection connection, NetworkEvent event) {
        return metrics.follow(() -> {
            admission.count(connection);
            return queue.submit(connection, event);
        });
    }

    /** Refuses a tenant that has filled the queue. It does not block. */
    void requireRoom(TenantId tenant) {
        metrics.countingRefusal(() -> queue.requireRoom(tenant));
    }

    /** Returns a future that completes once the message's events are durable. */
    CompletableFuture<?> take(Connection connection, Message message) {
        admission.requireActive(connection.tenant());

        return CompletableFuture.allOf(ingest.read(connection, message).stream()
                .map(event -> submit(connection, event))
                .toArray(CompletableFuture<?>[]::new));
    }

    /** A broker cannot be asked to send again, so this waits for room where a webhook would be refused. */
    public void takeFromBroker(Connection connection, Message message) {
        Semaphore room = rooms.computeIfAbsent(connection.tenant(), tenant -> new Semaphore(MAX_PENDING_FROM_BROKER));
        room.acquireUninterruptibly();
        keepTrying(connection, message, room);
    }

    /** A message keeps its place through an outage of the database. */
    private void keepTrying(Connection connection, Message message, Semaphore room) {
        CompletableFuture<?> durable;
        try {
            durable = take(connection, message);
        } catch (RuntimeException failure) {
            durable = CompletableFuture.failedFuture(failure);
        }
        var unused = durable.whenComplete((done, failure) -> {
            if (failure != null && requireNonNullElse(failure.getCause(), failure) instanceof StorageDown) {
                CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS)
                        .execute(() -> keepTrying(connection, message, room));
                return;
            }
            room.release();
            // The connection itself shows a refusal for the quota, which would otherwise flood the log.
            if (failure != null && !(failure instanceof Problem refusal && refusal.kind() == Problem.Kind.TOO_MANY)) {
                LOG.warn(
                        "A message from the broker of connection {} was dropped: {}",
                        connection.id(),
                        failure.getMessage());
            }
        });
    }
}
