package dev.setpoint.domain.notice;

import dev.setpoint.domain.access.TenantId;
import java.util.UUID;

/** One queue of the outbox. Each is served by itself, so a slow destination holds up no other. */
public record Lane(TenantId tenant, UUID destination) {
    private static final UUID NO_DESTINATION = new UUID(0, 0);

    /** Returns the lane of the tenant's mail that names its own recipients. */
    public static Lane ofMail(TenantId tenant) {
        return new Lane(tenant, NO_DESTINATION);
    }

    public boolean hasDestination() {
        return !destination.equals(NO_DESTINATION);
    }
}
