package dev.setpoint.persistence.sql;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Remembers rows that every event needs, for a second. A change on this node is seen at once, and another node's after that second. */
public final class Recent<K, V> {
    private static final long SHELF_LIFE_NANOS = Duration.ofSeconds(1).toNanos();

    /** A reader keeps to the shelf that it began with, so a row from before a change cannot land on the one after. */
    private record Shelf<K, V>(Map<K, V> values, long since) {
        Shelf() {
            this(new ConcurrentHashMap<>(), System.nanoTime());
        }
    }

    private volatile Shelf<K, V> shelf = new Shelf<>();

    /** What is absent is not remembered, so strangers cannot fill the memory. */
    public Optional<V> get(K key, Supplier<Optional<V>> read) {
        if (System.nanoTime() - shelf.since() > SHELF_LIFE_NANOS) {
            forget();
        }
        Map<K, V> values = shelf.values();
        return Optional.ofNullable(values.get(key)).or(() -> {
            Optional<V> found = read.get();
            found.ifPresent(value -> values.put(key, value));
            return found;
        });
    }

    public void forget() {
        shelf = new Shelf<>();
    }
}
