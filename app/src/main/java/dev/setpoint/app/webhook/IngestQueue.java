package dev.setpoint.app.webhook;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.StorageDown;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.Sender;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Gathers the events that arrive while one batch is being stored into the next, so that many share one commit. Each device's events
 * go to one writer, which keeps them in order.
 */
public final class IngestQueue implements AutoCloseable {
    /** So few that they are stored well within a network server's five seconds of patience, even on a busy machine. */
    public static final int CAPACITY = 2048;

    private static final Logger LOG = LoggerFactory.getLogger(IngestQueue.class);
    private static final int BATCH = 512;

    private static final int PLACES_KEPT_FOR_A_TENANT = 256;

    /** The least time between batches while events come in company. Many tiny commits cost processor time, and on H2 room on disk. */
    private static final Duration GATHERING = Duration.ofMillis(10);

    private final BiConsumer<Connection, List<NetworkEvent>> store;
    private final List<Writer> writers;

    private record Entry(Connection connection, NetworkEvent event, CompletableFuture<@Nullable Void> durable) {}

    private record Writer(FairBacklog<Entry> waiting, Thread thread) {}

    private IngestQueue(BiConsumer<Connection, List<NetworkEvent>> store, int capacity, int writers) {
        this.store = store;
        this.writers = Stream.generate(() -> new FairBacklog<Entry>(
                        capacity / writers, Math.min(capacity / writers, PLACES_KEPT_FOR_A_TENANT)))
                .limit(writers)
                .map(waiting -> new Writer(waiting, new Thread(() -> drain(waiting), "ingest")))
                .toList();
    }

    /** Starts a queue in front of something that stores events, all or none, and returns once they are durable. */
    public static IngestQueue start(BiConsumer<Connection, List<NetworkEvent>> store, int capacity, int writers) {
        IngestQueue queue = new IngestQueue(store, capacity, writers);
        queue.writers.forEach(writer -> writer.thread().start());
        return queue;
    }

    /** Returns a future that completes once the event is durable. A full queue refuses at once, but only the tenants that fill it. */
    public CompletableFuture<@Nullable Void> submit(Connection connection, NetworkEvent event) {
        Entry entry = new Entry(connection, event, new CompletableFuture<>());
        if (!writerOf(event.sender()).waiting().offer(connection.tenant(), entry)) {
            throw full();
        }
        return entry.durable();
    }

    /** Refuses a tenant whose next event would find no room, before the cost of reading it. */
    void requireRoom(TenantId tenant) {
        if (writers.stream().noneMatch(writer -> writer.waiting().hasRoom(tenant))) {
            throw full();
        }
    }

    /** Stores what is waiting, then stops. */
    @Override
    public void close() {
        writers.forEach(writer -> writer.waiting().close());
        try {
            for (Writer writer : writers) {
                writer.thread().join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A server that has ids of its own names one in every event, while it may leave the DevEUI out. */
    private Writer writerOf(Sender sender) {
        return writers.get(Math.floorMod(
                Objects.hashCode(sender.networkId() == null ? sender.id() : sender.networkId()), writers.size()));
    }

    private static Problem full() {
        return Problem.of(
                Problem.Kind.UNAVAILABLE,
                "Setpoint has more events than it can store at present. Send this one again.");
    }

    private void drain(FairBacklog<Entry> waiting) {
        try {
            for (List<Entry> batch = waiting.take(BATCH); !batch.isEmpty(); batch = waiting.take(BATCH)) {
                long began = System.nanoTime();
                batch.stream()
                        .collect(Collectors.groupingBy(Entry::connection, LinkedHashMap::new, Collectors.toList()))
                        .forEach(this::write);
                if (batch.size() > 1) {
                    LockSupport.parkNanos(began + GATHERING.toNanos() - System.nanoTime());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A batch that fails is halved, so that one bad event costs only itself. */
    private void write(Connection connection, List<Entry> entries) {
        try {
            store.accept(connection, entries.stream().map(Entry::event).toList());
            entries.forEach(entry -> entry.durable().complete(null));
        } catch (StorageDown outage) {
            entries.forEach(entry -> entry.durable().completeExceptionally(outage));
        } catch (RuntimeException | StackOverflowError e) {
            if (entries.size() > 1) {
                write(connection, entries.subList(0, entries.size() / 2));
                write(connection, entries.subList(entries.size() / 2, entries.size()));
            } else {
                LOG.error("An event of connection {} could not be stored", connection.id(), e);
                entries.get(0)
                        .durable()
                        .completeExceptionally(
                                Problem.of(Problem.Kind.UNAVAILABLE, "The event could not be stored. Send it again."));
            }
        }
    }
}
