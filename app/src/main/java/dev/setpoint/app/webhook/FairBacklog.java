package dev.setpoint.app.webhook;

import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.access.TenantId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Things that wait, in a line for each tenant. Tenants take turns, so a long line delays another's by one turn. */
final class FairBacklog<T> {
    private final int capacity;
    private final int reserve;

    /** In the order of their turns. None is empty. */
    private final Map<TenantId, Deque<T>> lines = new LinkedHashMap<>();

    private int size;
    private boolean closed;

    /** @param reserve how many places each tenant has even when others have taken all the capacity */
    FairBacklog(int capacity, int reserve) {
        this.capacity = capacity;
        this.reserve = reserve;
    }

    synchronized boolean hasRoom(TenantId tenant) {
        Deque<T> line = lines.get(tenant);
        return !closed && (size < capacity || line == null || line.size() < reserve);
    }

    /** Returns false if there is no room, or it is closed. */
    synchronized boolean offer(TenantId tenant, T item) {
        if (!hasRoom(tenant)) {
            return false;
        }
        lines.computeIfAbsent(tenant, unused -> new ArrayDeque<>()).add(item);
        size++;
        notifyAll();
        return true;
    }

    /** Waits for the next turn, and returns that tenant's oldest items. It returns none once it is closed and empty. */
    synchronized List<T> take(int most) throws InterruptedException {
        while (lines.isEmpty()) {
            if (closed) {
                return List.of();
            }
            wait();
        }
        TenantId tenant = lines.keySet().iterator().next();
        Deque<T> line = requireNonNull(lines.remove(tenant));
        List<T> turn =
                Stream.generate(line::remove).limit(Math.min(most, line.size())).toList();
        size -= turn.size();
        if (!line.isEmpty()) {
            lines.put(tenant, line);
        }
        return turn;
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }
}
