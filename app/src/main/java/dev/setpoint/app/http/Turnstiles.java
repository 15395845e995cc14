package dev.setpoint.app.http;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Lets so many callers of one key in at a time. The rest wait in order, and hold no thread. */
final class Turnstiles {
    private final int inside;
    private final int waiting;
    private final Map<String, Deque<Pass>> lines = new HashMap<>();

    Turnstiles(int inside, int waiting) {
        this.inside = inside;
        this.waiting = waiting;
    }

    /** Returns a place in the key's line, or nothing if that is full. */
    synchronized Optional<Pass> join(String key) {
        Deque<Pass> line = lines.computeIfAbsent(key, unused -> new ArrayDeque<>());
        if (line.size() >= inside + waiting) {
            return Optional.empty();
        }
        Pass pass = new Pass(key);
        line.add(pass);
        if (line.size() <= inside) {
            pass.turn.complete(pass);
        }
        return Optional.of(pass);
    }

    /** Returns who is let in by this one's leaving. */
    private synchronized Optional<Pass> leave(Pass pass) {
        Deque<Pass> line = lines.get(pass.key);
        if (line == null || !line.remove(pass)) {
            return Optional.empty();
        }
        if (line.isEmpty()) {
            lines.remove(pass.key);
        }
        return line.stream().skip(inside - 1L).findFirst();
    }

    /** One caller's place. Closing it twice does no harm. */
    final class Pass implements AutoCloseable {
        private final String key;
        private final CompletableFuture<Pass> turn = new CompletableFuture<>();

        private Pass(String key) {
            this.key = key;
        }

        CompletableFuture<Pass> turn() {
            return turn;
        }

        @Override
        public void close() {
            leave(this).ifPresent(next -> next.turn.complete(next));
        }
    }
}
