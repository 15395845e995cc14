package dev.setpoint.domain.notice;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Page;
import dev.setpoint.domain.common.Window;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The outbox and its log. A letter is kept only until its delivery has ended. */
public interface DeliveryStore {
    void add(Delivery delivery, Letter letter);

    /** Lists, across active tenants, the lanes with a delivery that is due and none that holds them. */
    List<Lane> lanesWithWork(Instant now);

    /** Returns the oldest delivery that is due, unless one that is not due holds the lane. */
    Optional<Delivery> next(Lane lane, Instant now);

    /** Stores new progress. It returns false, and stores nothing, if another has changed the delivery meanwhile. */
    boolean advance(Delivery before, Delivery.Progress after);

    Optional<Letter> letter(Delivery delivery);

    /** Leaves only these recipients for the next attempt. */
    void readdress(Delivery delivery, List<String> recipients);

    /** Ends a lane's pause after a failure. */
    void hasten(Lane lane, Instant now);

    /** Fails a lane's unfinished deliveries, apart from the newest so many. */
    void abandon(Lane lane, int kept, Instant now, String why);

    /** Lists a lane's deliveries that were created after a time, the newest first. */
    List<Delivery> since(Lane lane, Instant time);

    /** Returns the delivery that was last attempted. */
    Optional<Delivery> lastAttempted(Lane lane);

    /** Lists the newest first. A filter that is null lets all through. */
    Page<Delivery> list(TenantId tenant, @Nullable UUID destination, Delivery.@Nullable Status status, Window window);

    /** Lists, across tenants, the lanes whose log reaches back before a time or has more than so many lines. */
    List<Lane> overgrown(Instant oldest, int most);

    /** Cuts a lane's log to those limits. */
    void prune(Lane lane, Instant oldest, int most);
}
