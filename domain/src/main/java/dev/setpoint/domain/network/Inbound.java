package dev.setpoint.domain.network;

import dev.setpoint.domain.common.Secret;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a message says.
 *
 * @param confirmationToken what the server wants to see in its console before it sends events
 * @param downlinkAddress where the server takes downlinks, if only its events tell
 */
public record Inbound(
        List<NetworkEvent> events,
        @Nullable String confirmationToken,
        @Nullable Secret downlinkAddress) {
    public static final Inbound NOTHING = of(List.of());

    public static Inbound of(List<? extends NetworkEvent> events) {
        return new Inbound(List.copyOf(events), null, null);
    }
}
