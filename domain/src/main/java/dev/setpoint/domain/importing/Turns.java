package dev.setpoint.domain.importing;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Problem;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Lets each tenant run one import at a time, and all of them together no more than the heap can take. */
final class Turns {
    private static final int AT_ONCE = 2;
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Semaphore all = new Semaphore(AT_ONCE, true);
    private final Map<TenantId, Semaphore> tenants = new ConcurrentHashMap<>();

    <T> T take(TenantId tenant, Supplier<T> work) {
        return holding(tenants.computeIfAbsent(tenant, first -> new Semaphore(1, true)), () -> holding(all, work));
    }

    private static <T> T holding(Semaphore places, Supplier<T> work) {
        try {
            if (!places.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                throw busy();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw busy();
        }
        try {
            return work.get();
        } finally {
            places.release();
        }
    }

    private static Problem busy() {
        return Problem.of(Problem.Kind.UNAVAILABLE, "Another import is still running. Try again when it has finished.");
    }
}
