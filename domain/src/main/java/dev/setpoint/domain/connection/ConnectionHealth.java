package dev.setpoint.domain.connection;

import dev.setpoint.domain.common.Text;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How a connection is doing.
 *
 * @param lastEventAt when its webhook last brought an event
 * @param trouble why the last call to the server failed, or null if it did not; at most {@link Text#MAX_NOTE}
 */
public record ConnectionHealth(
        @Nullable Instant lastEventAt, @Nullable String trouble) {}
