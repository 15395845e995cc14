package dev.setpoint.domain.discovery;

import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.network.DeviceId;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A device that a connection brought events for, and that the tenant has not registered. */
public record DiscoveredDevice(
        DeviceId id, UUID connection, @Nullable String networkId, Instant firstSeen, Instant lastSeen) {
    /** Returns its id on the network server, unless that is only a number that tells people nothing; else empty. */
    public String name() {
        return networkId == null || networkId.matches("[\\p{XDigit}-]{16,}") ? "" : networkId;
    }

    /** Merges another sighting of the same device. */
    public DiscoveredDevice and(DiscoveredDevice other) {
        return new DiscoveredDevice(
                id,
                other.connection,
                other.networkId == null ? networkId : other.networkId,
                Times.earlier(firstSeen, other.firstSeen),
                Times.later(lastSeen, other.lastSeen));
    }
}
