package dev.setpoint.domain.connection;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.network.Broker;
import dev.setpoint.domain.network.NetworkServers;
import dev.setpoint.domain.network.ServerAccess;
import dev.setpoint.domain.network.ServerKind;
import java.net.URI;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An application on a network server, or the networks that cellular devices call from. Its secrets are kept apart, so that nothing that shows a connection can show them.
 *
 * @param baseUrl at most {@link Text#MAX_NOTE} characters; empty for a cellular connection
 * @param dailyDownlinkLimit downlinks per device in any 24 hours, or null for no limit
 * @param broker where its events come from, besides the webhook
 */
public record Connection(
        TenantId tenant,
        UUID id,
        String name,
        ServerKind kind,
        URI baseUrl,
        String applicationId,
        @Nullable Integer dailyDownlinkLimit,
        Pacing pacing,
        @Nullable Broker broker,
        Sources sources,
        String webhookSecretDigest,
        Instant createdAt) {

    /** Returns where the server posts its events, given the installation's public address. */
    public URI webhookUrl(URI publicUrl) {
        return URI.create(publicUrl.toString().replaceFirst("/$", "") + "/hooks/" + tenant + "/" + id);
    }

    public ServerAccess access(Secret apiKey) {
        return new ServerAccess(baseUrl, applicationId, apiKey);
    }

    /** Returns the broker's password. The API key stands in only on the server's own host, and never with less encryption. */
    public Optional<Secret> brokerPassword(NetworkServers servers, Function<SecretName, Optional<Secret>> secrets) {
        boolean ownBroker = broker != null
                && servers.of(kind).brokerTakesApiKey()
                && broker.url().getHost().equalsIgnoreCase(baseUrl.getHost())
                && (broker.isSecure() || !"https".equalsIgnoreCase(baseUrl.getScheme()));
        return secrets.apply(SecretName.BROKER_PASSWORD)
                .or(() -> ownBroker ? secrets.apply(SecretName.API_KEY) : Optional.empty());
    }

    public Connection withWebhookSecret(Secret secret) {
        return new Connection(
                tenant,
                id,
                name,
                kind,
                baseUrl,
                applicationId,
                dailyDownlinkLimit,
                pacing,
                broker,
                sources,
                secret.digest(),
                createdAt);
    }

    public String inWords() {
        if (kind.isDialIn()) {
            return name + ": devices call from " + String.join(", ", sources.ranges());
        }
        return name + ": " + (applicationId + " at " + baseUrl).strip()
                + (broker == null ? "" : ", events from " + broker.url()) + ", daily downlinks per device: "
                + Objects.toString(dailyDownlinkLimit, "no limit") + ", " + pacing.inWords();
    }
}
