package dev.setpoint.domain.discovery;

import dev.setpoint.domain.network.DeviceId;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A device that a connection brought events for, and that the tenant has not registered. */
public record DiscoveredDevice(
        DeviceId id, UUID connection, @Nullable String networkId, Instant firstSeen, Instant lastSeen) {}
