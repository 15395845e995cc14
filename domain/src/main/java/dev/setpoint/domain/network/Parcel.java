package dev.setpoint.domain.network;

import dev.setpoint.domain.driver.Payload;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A downlink that was offered to a network server, by all that it may be known by.
 *
 * @param reference ours, for a server that carries one
 * @param ticket the server's own id for it, once that is known
 */
public record Parcel(String reference, @Nullable String ticket, Payload payload, Instant offeredAt) {}
