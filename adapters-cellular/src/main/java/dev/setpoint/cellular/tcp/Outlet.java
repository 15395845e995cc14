package dev.setpoint.cellular.tcp;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.StorageDown;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.network.LineEvent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

/** One connection's events on their way to the sink, in order. */
final class Outlet {
    private static final int MAX_UNSTORED = 32;

    private final Surroundings surroundings;
    private final Runnable onRoom;
    private final Deque<Entry> waiting = new ArrayDeque<>(2);
    private final AtomicInteger unstored = new AtomicInteger();

    private record Entry(Connection connection, LineEvent event) {}

    /** Tells, on any thread, when the store has caught up. */
    Outlet(Surroundings surroundings, Runnable onRoom) {
        this.surroundings = surroundings;
        this.onRoom = onRoom;
    }

    void add(Connection connection, LineEvent event) {
        waiting.add(new Entry(connection, event));
        if (waiting.size() == 1) {
            offer();
        }
    }

    /** Hands on what waits, until the sink refuses. */
    void offer() {
        while (!waiting.isEmpty()) {
            Entry entry = waiting.remove();
            try {
                follow(surroundings.sink().take(entry.connection(), entry.event()), entry.event());
            } catch (Problem | StorageDown refused) {
                waiting.addFirst(entry);
                return;
            }
        }
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    boolean hasRoom() {
        return waiting.isEmpty() && unstored.get() < MAX_UNSTORED;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback is the end of the chain.
    private void follow(CompletableFuture<?> durable, LineEvent event) {
        unstored.incrementAndGet();
        durable.whenComplete((stored, failure) -> {
            if (failure != null) {
                surroundings.warnings().notStored(event.sender());
            }
            if (unstored.getAndDecrement() == MAX_UNSTORED) {
                onRoom.run();
            }
        });
    }
}
