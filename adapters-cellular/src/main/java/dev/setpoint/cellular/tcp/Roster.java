package dev.setpoint.cellular.tcp;

import dev.setpoint.domain.network.DeviceId;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The calls of a listener, within its limits. A call counts until its last event is handed on. */
final class Roster {
    private final ListenerLimits limits;
    private final Set<Call> calls = new HashSet<>();
    private final Set<Call> unadmitted = new HashSet<>();
    private final Map<DeviceId, Call> byDevice = new HashMap<>();
    private boolean closed;

    Roster(ListenerLimits limits) {
        this.limits = limits;
    }

    /** Returns false if there is no room. */
    synchronized boolean enter(Call call) {
        if (closed || calls.size() >= limits.connections() || unadmitted.size() >= limits.unadmitted()) {
            return false;
        }
        calls.add(call);
        unadmitted.add(call);
        return true;
    }

    /** Makes a call its device's only one, and returns the one that was. */
    synchronized Optional<Call> admit(Call call, DeviceId id) {
        unadmitted.remove(call);
        return Optional.ofNullable(byDevice.put(id, call));
    }

    synchronized void leave(Call call, @Nullable DeviceId id) {
        calls.remove(call);
        unadmitted.remove(call);
        if (id != null) {
            byDevice.remove(id, call);
        }
        notifyAll();
    }

    synchronized List<Call> calls() {
        return List.copyOf(calls);
    }

    synchronized int size() {
        return calls.size();
    }

    /** Lets no more in. */
    synchronized void close() {
        closed = true;
    }

    /** Waits a moment for the calls to leave, or until none has left for that long. Returns whether all have. */
    synchronized boolean awaitEmpty(Duration moment) throws InterruptedException {
        int before = Integer.MAX_VALUE;
        while (!calls.isEmpty() && calls.size() < before) {
            before = calls.size();
            wait(moment.toMillis());
        }
        return calls.isEmpty();
    }
}
