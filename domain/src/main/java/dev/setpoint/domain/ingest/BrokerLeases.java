package dev.setpoint.domain.ingest;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Transactions;
import dev.setpoint.domain.connection.BrokerLeaseStore;
import dev.setpoint.domain.connection.Connection;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** This node's leases on connections' brokers. One that it does not renew passes to another node. */
final class BrokerLeases {
    private static final Duration LENGTH = Duration.ofSeconds(15);
    private static final Duration RENEWED_AFTER = Duration.ofSeconds(5);

    private final Transactions transactions;
    private final BrokerLeaseStore store;
    private final Clock wall;
    private final UUID node = UUID.randomUUID();
    private final Map<Key, Instant> takenAt = new HashMap<>();

    private record Key(TenantId tenant, UUID connection) {
        static Key of(Connection connection) {
            return new Key(connection.tenant(), connection.id());
        }
    }

    BrokerLeases(Transactions transactions, BrokerLeaseStore store, Clock wall) {
        this.transactions = transactions;
        this.store = store;
        this.wall = wall;
    }

    /** Takes or renews what it can of these, and returns those that this node holds. */
    List<Connection> hold(List<Connection> connections) {
        takenAt.keySet().retainAll(connections.stream().map(Key::of).collect(Collectors.toSet()));
        return connections.stream()
                .filter(connection -> hold(Key.of(connection)))
                .toList();
    }

    void releaseAll() {
        takenAt.keySet().forEach(key -> transactions.run(() -> store.release(key.tenant(), key.connection(), node)));
        takenAt.clear();
    }

    private boolean hold(Key key) {
        Instant now = wall.instant();
        Instant taken = takenAt.get(key);
        if (taken != null && now.isBefore(taken.plus(RENEWED_AFTER))) {
            return true;
        }
        boolean held = transactions.call(() -> store.take(key.tenant(), key.connection(), node, now, now.plus(LENGTH)));
        if (held) {
            takenAt.put(key, now);
        } else {
            takenAt.remove(key);
        }
        return held;
    }
}
