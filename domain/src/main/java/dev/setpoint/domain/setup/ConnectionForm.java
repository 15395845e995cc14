package dev.setpoint.domain.setup;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.command.Allowance;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.Pacing;
import dev.setpoint.domain.connection.Sources;
import dev.setpoint.domain.network.Broker;
import dev.setpoint.domain.network.NetworkServer;
import dev.setpoint.domain.network.NetworkServers;
import dev.setpoint.domain.network.ServerKind;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A connection as an admin enters it.
 *
 * @param dailyDownlinkLimit per device; 0 for no limit, or null for the network's fair-use limit, if it has one
 * @param broker null to take events by webhook
 */
public record ConnectionForm(
        String name,
        ServerKind kind,
        String baseUrl,
        String applicationId,
        @Nullable Secret apiKey,
        @Nullable Integer dailyDownlinkLimit,
        @Nullable BrokerForm broker,
        Pacing pacing,
        List<String> allowedSources) {

    public ConnectionForm(
            String name,
            ServerKind kind,
            String baseUrl,
            String applicationId,
            @Nullable Secret apiKey,
            @Nullable Integer dailyDownlinkLimit,
            @Nullable BrokerForm broker,
            Pacing pacing) {
        this(name, kind, baseUrl, applicationId, apiKey, dailyDownlinkLimit, broker, pacing, List.of());
    }

    public static ConnectionForm cellular(String name, List<String> allowedSources) {
        return new ConnectionForm(name, ServerKind.CELLULAR, "", "", null, null, null, Pacing.USUAL, allowedSources);
    }

    /** Returns the form as it stands for a connection, to be edited. */
    public static ConnectionForm of(Connection connection) {
        return new ConnectionForm(
                connection.name(),
                connection.kind(),
                connection.baseUrl().toString(),
                connection.applicationId(),
                null,
                requireNonNullElse(connection.dailyDownlinkLimit(), 0),
                connection.broker() == null ? null : BrokerForm.of(connection.broker()),
                connection.pacing(),
                connection.sources().ranges());
    }

    Connection applyTo(Connection old, NetworkServers servers) {
        if (kind != old.kind()) {
            throw Problem.invalid("kind", "A connection keeps its kind. Add another.");
        }
        return toConnection(servers, old.tenant(), old.id(), old.webhookSecretDigest(), old.createdAt());
    }

    Connection toConnection(
            NetworkServers servers, TenantId tenant, UUID id, String webhookSecretDigest, Instant createdAt) {
        String checkedName = Text.name("name", name);
        if (kind.isDialIn()) {
            return new Connection(
                    tenant,
                    id,
                    checkedName,
                    kind,
                    URI.create(""),
                    "",
                    null,
                    new Pacing(0, 0),
                    null,
                    Sources.parse(allowedSources),
                    "",
                    createdAt);
        }
        URI address = address();
        String application = applicationId.isBlank() ? "" : Text.name("applicationId", applicationId);
        NetworkServer server = servers.of(kind);
        server.checkAddress(address, application);
        int limit = dailyDownlinkLimit == null ? server.fairUseLimit(address).orElse(0) : dailyDownlinkLimit;
        if (limit < 0 || limit > Allowance.MAX_DAILY_LIMIT) {
            throw Problem.invalid(
                    "dailyDownlinkLimit",
                    "Give a number from 1 to " + Allowance.MAX_DAILY_LIMIT + ", or 0 for no limit.");
        }
        return new Connection(
                tenant,
                id,
                checkedName,
                kind,
                address,
                application,
                limit == 0 ? null : limit,
                pacing,
                checkedBroker(servers, address, application),
                Sources.NONE,
                webhookSecretDigest,
                createdAt);
    }

    private @Nullable Broker checkedBroker(NetworkServers servers, URI address, String application) {
        if (broker == null) {
            return null;
        }
        Broker checked = broker.toBroker(servers.of(kind)
                .usualBroker(address, application)
                .orElseThrow(() ->
                        Problem.invalid("mqtt", kind.label() + " sends its events to Setpoint by webhook only.")));
        servers.brokers().check(checked);
        return checked;
    }

    private URI address() {
        try {
            URI address = new URI(Text.line("baseUrl", baseUrl, Text.MAX_NOTE));
            boolean web = "https".equalsIgnoreCase(address.getScheme()) || "http".equalsIgnoreCase(address.getScheme());
            if (!web
                    || address.getHost() == null
                    || address.getRawUserInfo() != null
                    || address.getRawQuery() != null
                    || address.getRawFragment() != null) {
                throw notAnAddress();
            }
            return address;
        } catch (URISyntaxException e) {
            throw notAnAddress();
        }
    }

    private static Problem notAnAddress() {
        return Problem.invalid(
                "baseUrl",
                "Give the server's web address, such as https://eu1.cloud.thethings.network, with no password or query.");
    }
}
