package dev.setpoint.domain.device;

import dev.setpoint.domain.common.Secret;
import org.jspecify.annotations.Nullable;

/**
 * What a device's commands may have to carry.
 *
 * @param current null for the factory's
 * @param next the one that it is to get, and may have got already
 */
public record Passwords(@Nullable Secret current, @Nullable Secret next) {
    public static final Passwords FACTORY = new Passwords(null, null);
}
