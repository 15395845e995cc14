package dev.setpoint.domain.configuration;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What Setpoint last did for a device unasked.
 *
 * @param checkedAt when its settings were last due to be read back; null if they are due now
 */
public record Upkeep(@Nullable Instant checkedAt) {
    public static final Upkeep NONE = new Upkeep(null);

    public Upkeep checked(@Nullable Instant at) {
        return new Upkeep(at);
    }
}
