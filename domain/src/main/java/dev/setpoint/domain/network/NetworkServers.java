package dev.setpoint.domain.network;

import java.util.List;

/** The adapters of this installation, by kind, and its way to MQTT brokers. */
public record NetworkServers(List<NetworkServer> all, BrokerClient brokers) {
    public NetworkServers {
        all = List.copyOf(all);
    }

    public NetworkServer of(ServerKind kind) {
        return all.stream().filter(server -> server.kind() == kind).findFirst().orElseThrow();
    }
}
