package dev.setpoint.app.webhook;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.StorageDown;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.network.NetworkEvent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gathers the events that arrive while one batch is being stored into the next, so that many share one commit. */
public final class IngestQueue implements AutoCloseable {
    /** About as many as can be stored before a network server's five seconds of patience end. */
    public static final int CAPACITY = 5000;

    private static final Logger LOG = LoggerFactory.getLogger(IngestQueue.class);
    private static final int BATCH = 256;

    private final BiConsumer<Connection, List<NetworkEvent>> store;
    private final FairBacklog<Entry> waiting;
    private final Thread writer = new Thread(this::drain, "ingest");

    private record Entry(Connection connection, NetworkEvent event, CompletableFuture<@Nullable Void> durable) {}

    private IngestQueue(BiConsumer<Connection, List<NetworkEvent>> store, int capacity) {
        this.store = store;
        this.waiting = new FairBacklog<>(capacity, Math.min(capacity, BATCH));
    }

    /** Starts a queue in front of something that stores events, all or none, and returns once they are durable. */
    public static IngestQueue start(BiConsumer<Connection, List<NetworkEvent>> store, int capacity) {
        IngestQueue queue = new IngestQueue(store, capacity);
        queue.writer.start();
        return queue;
    }

    /** Returns a future that completes once the event is durable. A full queue refuses at once, but only the tenants that fill it. */
    public CompletableFuture<@Nullable Void> submit(Connection connection, NetworkEvent event) {
        Entry entry = new Entry(connection, event, new CompletableFuture<>());
        if (!waiting.offer(connection.tenant(), entry)) {
            throw Problem.of(
                    Problem.Kind.UNAVAILABLE,
                    "Setpoint has more events than it can store at present. Send this one again.");
        }
        return entry.durable();
    }

    /** Stores what is waiting, then stops. */
    @Override
    public void close() {
        waiting.close();
        try {
            writer.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void drain() {
        try {
            for (List<Entry> batch = waiting.take(BATCH); !batch.isEmpty(); batch = waiting.take(BATCH)) {
                batch.stream()
                        .collect(groupingBy(Entry::connection, LinkedHashMap::new, toList()))
                        .forEach(this::write);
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
            entries.forEach(entry -> entry.durable().completeExceptionally(outage.asProblem()));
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
