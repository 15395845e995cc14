package dev.setpoint.domain.idempotency;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Secret;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A call that came with an idempotency key.
 *
 * @param id a digest of the tenant, the caller and the key
 * @param tenant null for a call to the platform
 * @param request a digest of all that was asked
 * @param answer null while it runs, and for good if it was cut off
 */
public record KeyedCall(
        String id,
        @Nullable TenantId tenant,
        Instant startedAt,
        String request,
        @Nullable Answer answer) {
    /** What the caller was told. It can hold a secret that is shown once. */
    public record Answer(int status, Secret body) {}
}
