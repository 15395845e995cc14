package dev.setpoint.cellular.tcp;

import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.network.NetworkEvent;
import java.util.concurrent.CompletableFuture;

/** Where the events of lines go. */
@FunctionalInterface
public interface Sink {
    /**
     * Returns a future that completes once the event is durable. Events are stored in the order of these calls.
     *
     * @throws Problem if the queue is full; the event is then offered again
     */
    CompletableFuture<?> take(Connection connection, NetworkEvent event);
}
