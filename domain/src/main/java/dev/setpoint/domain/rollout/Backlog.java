package dev.setpoint.domain.rollout;

import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.Pacing;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.Route;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** How long a rollout's downlinks would wait for the pace of their connections and gateways, if those were idle. */
final class Backlog {
    /** Commands have from 2 to 11 bytes, which makes little difference beside the frame's own 13. */
    private static final Payload TYPICAL = Payload.of(0, new byte[4]);

    private final Map<UUID, Duration> byConnection = new HashMap<>();
    private final Map<String, Duration> byGateway = new HashMap<>();

    void add(Connection connection, @Nullable Route route, int downlinks) {
        byConnection.merge(
                connection.id(), connection.pacing().shareOfConnection().multipliedBy(downlinks), Duration::plus);
        if (route != null) {
            byGateway.merge(
                    route.gateway(),
                    connection.pacing().shareOfGateway(route, TYPICAL).multipliedBy(downlinks),
                    Duration::plus);
        }
    }

    Duration delay() {
        return Collections.max(List.of(
                beyond(byConnection.values(), Pacing.CONNECTION_BURST),
                beyond(byGateway.values(), Pacing.GATEWAY_BURST)));
    }

    private static Duration beyond(Collection<Duration> shares, Duration burst) {
        return shares.stream()
                .filter(share -> share.compareTo(burst) > 0)
                .max(Comparator.naturalOrder())
                .orElse(burst)
                .minus(burst);
    }
}
