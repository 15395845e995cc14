package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.command.Hold;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.Route;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides whether a downlink may be handed over now, beside those of other devices. */
public interface Pacer {
    Pacer NONE = (route, payload) -> Optional.empty();

    /** Takes the downlink's share, and returns empty; or else says how long it must wait. */
    Optional<Wait> admit(@Nullable Route route, Payload payload);

    /** A wait. If its hold is a {@code SLOT}, the share is taken, and the downlink goes at that time without asking again. */
    record Wait(Hold hold, Instant until) {}
}
