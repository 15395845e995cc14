package dev.setpoint.domain.connection;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.network.ServerKind;
import java.net.URI;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An application on a network server. Its API key is kept apart, so that nothing that shows a connection can show it.
 *
 * @param baseUrl at most {@link Text#MAX_NOTE} characters
 * @param dailyDownlinkLimit downlinks per device in any 24 hours, or null for no limit
 */
public record Connection(
        TenantId tenant,
        UUID id,
        String name,
        ServerKind kind,
        URI baseUrl,
        String applicationId,
        @Nullable Integer dailyDownlinkLimit,
        String webhookSecretDigest,
        Instant createdAt) {

    /** Returns where the server posts its events, below the installation's public address. */
    public String webhookPath() {
        return "/hooks/" + tenant + "/" + id;
    }

    public Connection withWebhookSecret(Secret secret) {
        return new Connection(
                tenant, id, name, kind, baseUrl, applicationId, dailyDownlinkLimit, secret.digest(), createdAt);
    }
}
