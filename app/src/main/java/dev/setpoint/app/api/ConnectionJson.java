package dev.setpoint.app.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.setpoint.app.openapi.CodeOf;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.connection.Connection;
import dev.setpoint.domain.connection.ConnectionHealth;
import dev.setpoint.domain.network.Broker;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.domain.setup.Connections;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A connection and its health. Of its secrets only a new webhook secret is ever shown. */
record ConnectionJson(
        UUID id,
        String name,
        @CodeOf(ServerKind.class) String kind,
        @Nullable URI baseUrl,
        String applicationId,
        List<String> allowedSources,
        @Nullable Integer dailyDownlinkLimit,
        int downlinksPerMinute,
        int gatewaySecondsPerHour,
        @Nullable Mqtt mqtt,
        long devices,
        long queueDepth,
        long downlinksToday,
        @Nullable Instant lastEventAt,
        @Nullable String trouble,
        @Nullable String eventTrouble,
        @Nullable LastError lastError,
        @Nullable String confirmationToken,
        @Nullable URI webhookUrl,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String webhookSecret) {

    record Mqtt(URI url, String username, String topic, String caCertificate) {}

    record LastError(Instant at, String text) {}

    static ConnectionJson of(Connections.Summary summary, URI publicUrl, @Nullable String webhookSecret) {
        Connection connection = summary.connection();
        ConnectionHealth health = summary.health();
        Broker broker = connection.broker();
        ConnectionHealth.Incident error = health.lastError();
        boolean hasServer = !connection.kind().isDialIn();
        return new ConnectionJson(
                connection.id(),
                connection.name(),
                Codes.of(connection.kind()),
                hasServer ? connection.baseUrl() : null,
                connection.applicationId(),
                connection.sources().ranges(),
                connection.dailyDownlinkLimit(),
                connection.pacing().downlinksPerMinute(),
                connection.pacing().gatewaySecondsPerHour(),
                broker == null ? null : new Mqtt(broker.url(), broker.username(), broker.topic(), broker.authority()),
                summary.devices(),
                summary.queueDepth(),
                summary.downlinksToday(),
                health.lastEventAt(),
                health.trouble(),
                health.eventTrouble(),
                error == null ? null : new LastError(error.at(), error.text()),
                health.confirmationToken(),
                hasServer ? connection.webhookUrl(publicUrl) : null,
                hasServer ? webhookSecret : null);
    }
}
