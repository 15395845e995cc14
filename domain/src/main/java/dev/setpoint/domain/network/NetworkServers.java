package dev.setpoint.domain.network;

import dev.setpoint.domain.common.Problem;
import java.util.List;

/** The adapters of this installation, by kind, and its way to MQTT brokers. */
public record NetworkServers(List<NetworkServer> all, BrokerClient brokers) {
    public NetworkServers {
        all = List.copyOf(all);
    }

    public NetworkServer of(ServerKind kind) {
        return all.stream()
                .filter(server -> server.kind() == kind)
                .findFirst()
                .orElseThrow(NetworkServers::noneForDialIn);
    }

    public static Problem noneForDialIn() {
        return Problem.conflict(
                "A cellular connection has no network server or webhook: its devices connect to Setpoint themselves.");
    }
}
