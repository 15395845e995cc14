package dev.setpoint.cellular.tcp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.cellular.wire.Samples;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.line.Caller;
import dev.setpoint.domain.line.Gate;
import dev.setpoint.domain.line.Keyring;
import dev.setpoint.domain.line.Line;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.network.NetworkEvent;
import java.net.InetAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A gate and a sink that note what they are told. */
final class Backend implements Gate, Sink {
    static final Secret OWN = new Secret("own-password");
    static final Secret NEXT = new Secret("next-password");
    static final Secret FACTORY = new Secret("gl601###");

    private static final Connection CONNECTION = new Connection(
            null, UUID.randomUUID(), "Trucks", null, URI.create(""), "", null, null, null, null, "", Samples.NOW);

    final BlockingQueue<NetworkEvent> events = new LinkedBlockingQueue<>();
    final BlockingQueue<NetworkEvent> turnedAway = new LinkedBlockingQueue<>();
    final Map<UUID, Line> lines = new ConcurrentHashMap<>();
    final List<Secret> worked = new CopyOnWriteArrayList<>();
    final Set<String> threads = ConcurrentHashMap.newKeySet();

    volatile boolean admits = true;
    volatile boolean takesCommands = true;
    volatile boolean full;
    volatile CompletableFuture<?> durable = CompletableFuture.completedFuture(null);
    volatile Keyring keyring = new Keyring(List.of(OWN, FACTORY), OWN);

    @Override
    public Optional<Caller> admit(DeviceId id, InetAddress source) {
        threads.add(Thread.currentThread().getName());
        return admits ? Optional.of(new Caller(CONNECTION, id, takesCommands)) : Optional.empty();
    }

    @Override
    public Keyring keyring(Caller caller) {
        return keyring;
    }

    @Override
    public void passwordWorked(Caller caller, Secret password) {
        worked.add(password);
    }

    @Override
    public void plug(Line line) {
        lines.put(line.id(), line);
    }

    @Override
    public void unplug(Line line) {
        lines.remove(line.id());
    }

    @Override
    public CompletableFuture<?> take(Connection connection, NetworkEvent event) {
        if (full) {
            turnedAway.add(event);
            throw Problem.of(Problem.Kind.UNAVAILABLE, "The queue is full.");
        }
        // First, since a test that has seen this event may set another for the next.
        CompletableFuture<?> commit = durable;
        events.add(event);
        return commit;
    }

    <E extends NetworkEvent> E next(Class<E> kind) throws InterruptedException {
        NetworkEvent event = events.poll(10, TimeUnit.SECONDS);
        assertThat(event).isInstanceOf(kind);
        return kind.cast(event);
    }
}
