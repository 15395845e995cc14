package dev.setpoint.domain.notice;

import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.audit.Basics;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Shows what was sent and what waits, and keeps that list short. */
public final class DeliveryLog {
    private static final Duration KEPT = Duration.ofDays(30);
    private static final int MOST_PER_LANE = 1000;
    private static final Duration BETWEEN_PRUNINGS = Duration.ofMinutes(10);

    private final Basics basics;
    private final DeliveryStore store;
    private volatile Instant nextPruning = Instant.MIN;

    public DeliveryLog(Basics basics, DeliveryStore store) {
        this.basics = basics;
        this.store = store;
    }

    /** Lists the newest first. A filter that is null lets all through. */
    public Page<Delivery> list(
            Actor actor, TenantId tenant, @Nullable UUID destination, Delivery.@Nullable Status status, Window window) {
        basics.access().require(actor, Role.VIEWER, tenant);
        return store.list(tenant, destination, status, window);
    }

    /** Prunes the log if it is time to, and returns whether anything went. */
    public boolean runDue() {
        Instant now = basics.clock().instant();
        if (now.isBefore(nextPruning)) {
            return false;
        }
        nextPruning = now.plus(BETWEEN_PRUNINGS);
        Instant oldest = now.minus(KEPT);
        List<Lane> overgrown = store.overgrown(oldest, MOST_PER_LANE);
        overgrown.forEach(lane -> basics.transactions().run(() -> store.prune(lane, oldest, MOST_PER_LANE)));
        return !overgrown.isEmpty();
    }
}
