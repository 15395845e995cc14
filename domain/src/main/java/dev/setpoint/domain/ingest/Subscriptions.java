package dev.setpoint.domain.ingest;

import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.StorageDown;
import dev.setpoint.domain.common.Transactions;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionStores;
import dev.setpoint.domain.connection.SecretName;
import dev.setpoint.domain.network.Broker;
import dev.setpoint.domain.network.BrokerClient;
import dev.setpoint.domain.network.Message;
import dev.setpoint.domain.network.NetworkServers;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Keeps this node subscribed to the brokers that it has the lease for. If two nodes overlap for a moment, an event still takes effect once. */
public final class Subscriptions implements AutoCloseable {
    private final Transactions transactions;
    private final ConnectionStores stores;
    private final NetworkServers servers;
    private final Clock clock;
    private final BrokerLeases leases;
    private final Map<Wanted, BrokerClient.Subscription> running = new HashMap<>();

    /** All that a subscription depends on: renaming a connection does not interrupt it. */
    private record Wanted(
            TenantId tenant,
            UUID connection,
            Broker broker,
            @Nullable Secret password) {}

    public Subscriptions(
            Transactions transactions, ConnectionStores stores, NetworkServers servers, Clock clock, Clock wall) {
        this.leases = new BrokerLeases(transactions, stores.leases(), wall);
        this.transactions = transactions;
        this.stores = stores;
        this.servers = servers;
        this.clock = clock;
    }

    /** Starts and stops subscriptions to match the connections as they are now. */
    public synchronized void sync(BiConsumer<Connection, Message> sink) {
        Map<Wanted, Connection> wanted = leases.hold(stores.connections().withBrokers()).stream()
                .collect(Collectors.toMap(this::wanted, connection -> connection));
        for (Wanted gone : running.keySet().stream()
                .filter(old -> !wanted.containsKey(old))
                .toList()) {
            requireNonNull(running.remove(gone)).close();
        }
        wanted.forEach((each, connection) -> running.computeIfAbsent(
                each,
                unused -> servers.brokers().subscribe(each.broker(), each.password(), listener(connection, sink))));
    }

    @Override
    public synchronized void close() {
        running.values().forEach(BrokerClient.Subscription::close);
        running.clear();
        try {
            leases.releaseAll();
        } catch (StorageDown outage) {
            // They run out by themselves.
        }
    }

    private Wanted wanted(Connection connection) {
        Function<SecretName, Optional<Secret>> secrets =
                name -> stores.connections().secret(connection.tenant(), connection.id(), name);
        return new Wanted(
                connection.tenant(),
                connection.id(),
                requireNonNull(connection.broker()),
                connection.brokerPassword(servers, secrets).orElse(null));
    }

    private BrokerClient.Listener listener(Connection subscribed, BiConsumer<Connection, Message> sink) {
        return new BrokerClient.Listener() {
            private Optional<Connection> known = Optional.of(subscribed);

            @Override
            public void received(Message message) {
                try {
                    known = stores.connections().recent(subscribed.tenant(), subscribed.id());
                } catch (StorageDown outage) {
                    // The sink holds the message until the database is back.
                }
                known.ifPresent(connection -> sink.accept(connection, message));
            }

            @Override
            public void troubled(@Nullable String trouble) {
                transactions.run(() -> stores.health()
                        .recordEventTrouble(subscribed.tenant(), subscribed.id(), clock.instant(), trouble));
            }
        };
    }
}
