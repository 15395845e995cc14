package dev.setpoint.app.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.Shape;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.connection.Pacing;
import dev.setpoint.domain.connection.Sources;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.domain.setup.BrokerForm;
import dev.setpoint.domain.setup.ConnectionForm;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a connection from a request's body. */
final class ConnectionInput {
    private static final String LIMIT = "dailyDownlinkLimit";
    private static final String PER_MINUTE = "downlinksPerMinute";
    private static final String AIRTIME = "gatewaySecondsPerHour";

    private ConnectionInput() {}

    record NewConnection(
            String name, ServerKind kind, @JsonUnwrapped ConnectionMembers members) {}

    record ConnectionChanges(
            @Nullable String name, @JsonUnwrapped ConnectionMembers members) {}

    record ConnectionMembers(
            @JsonUnwrapped ServerMembers server,

            @About("Addresses or CIDR ranges. A cellular connection has this member alone") @Nullable
            List<String> allowedSources) {}

    record ServerMembers(
            @About("A network server needs this, and apiKey") @Nullable
            String baseUrl,

            @About("The region on AWS; optional there and on Helium") @Nullable
            String applicationId,

            @Nullable String apiKey,

            @About("Takes events from a broker; {} is the server's usual one") @Nullable
            MqttBroker mqtt,

            @Nullable Integer dailyDownlinkLimit,
            @Nullable Integer downlinksPerMinute,
            @Nullable Integer gatewaySecondsPerHour) {}

    record MqttBroker(
            @Nullable String url,
            @Nullable String username,
            @Nullable String password,
            @Nullable String topic,
            @Nullable String caCertificate) {}

    static ConnectionForm created(JsonInput json) {
        if (json.optional("kind")
                .filter(kind -> kind.code(ServerKind.class).isDialIn())
                .isPresent()) {
            JsonInput cellular = json.only(List.of("name", "kind", Sources.FIELD));
            return ConnectionForm.cellular(
                    cellular.text("name"), cellular.required(Sources.FIELD).textItems());
        }
        JsonInput body = ofServer(json, "name", "kind");
        String name = body.text("name");
        ServerKind kind = body.required("kind").code(ServerKind.class);
        String baseUrl = body.text("baseUrl");
        boolean hasApplications = kind == ServerKind.TTS || kind == ServerKind.CHIRPSTACK;
        return new ConnectionForm(
                name,
                kind,
                baseUrl,
                hasApplications
                        ? body.text("applicationId")
                        : body.optionalText("applicationId").orElse(""),
                new Secret(body.text("apiKey")),
                body.optionalInteger(LIMIT).orElse(null),
                broker(body, null),
                pacing(body, Pacing.USUAL));
    }

    /** A member that is left out stays as it is. */
    static ConnectionForm changed(JsonInput json, ConnectionForm old) {
        if (old.kind().isDialIn()) {
            JsonInput cellular = json.only(List.of("name", Sources.FIELD));
            return ConnectionForm.cellular(
                    cellular.optionalText("name").orElse(old.name()),
                    cellular.optional(Sources.FIELD).map(JsonInput::textItems).orElse(old.allowedSources()));
        }
        JsonInput body = ofServer(json, "name");
        return new ConnectionForm(
                body.optionalText("name").orElse(old.name()),
                old.kind(),
                body.optionalText("baseUrl").orElse(old.baseUrl()),
                body.optionalText("applicationId").orElse(old.applicationId()),
                body.optionalSecret("apiKey").orElse(null),
                body.has(LIMIT) ? body.optionalInteger(LIMIT).orElse(null) : old.dailyDownlinkLimit(),
                broker(body, old.broker()),
                pacing(body, old.pacing()));
    }

    private static @Nullable BrokerForm broker(JsonInput body, @Nullable BrokerForm old) {
        if (!body.has("mqtt")) {
            return old;
        }
        BrokerForm start = requireNonNullElse(old, BrokerForm.USUAL);
        return body.optional("mqtt")
                .map(mqtt -> new BrokerForm(
                        mqtt.optionalText("url").orElse(start.url()),
                        mqtt.optionalText("username").orElse(start.username()),
                        mqtt.optionalSecret("password").orElse(null),
                        mqtt.optionalText("topic").orElse(start.topic()),
                        mqtt.optionalText("caCertificate").orElse(start.authority())))
                .orElse(null);
    }

    private static Pacing pacing(JsonInput body, Pacing old) {
        return new Pacing(
                body.optionalInteger(PER_MINUTE).orElse(old.downlinksPerMinute()),
                body.optionalInteger(AIRTIME).orElse(old.gatewaySecondsPerHour()));
    }

    private static JsonInput ofServer(JsonInput json, String... common) {
        return json.only(Stream.concat(Stream.of(common), Shape.of(ServerMembers.class).names().stream())
                .toList());
    }
}
