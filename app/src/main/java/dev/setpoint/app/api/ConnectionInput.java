package dev.setpoint.app.api;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.connection.Pacing;
import dev.setpoint.domain.connection.Sources;
import dev.setpoint.domain.network.ServerKind;
import dev.setpoint.domain.setup.BrokerForm;
import dev.setpoint.domain.setup.ConnectionForm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a connection from a request's body. */
final class ConnectionInput {
    private static final String LIMIT = "dailyDownlinkLimit";
    private static final String PER_MINUTE = "downlinksPerMinute";
    private static final String AIRTIME = "gatewaySecondsPerHour";

    private ConnectionInput() {}

    static ConnectionForm created(Call call) {
        JsonInput json = call.json();
        if (json.optional("kind")
                .filter(kind -> kind.code(ServerKind.class).isDialIn())
                .isPresent()) {
            JsonInput cellular = json.only("name", "kind", Sources.FIELD);
            return ConnectionForm.cellular(cellular.text("name"), ranges(cellular.required(Sources.FIELD)));
        }
        JsonInput body =
                json.only("name", "kind", "baseUrl", "applicationId", "apiKey", "mqtt", LIMIT, PER_MINUTE, AIRTIME);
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
    static ConnectionForm changed(Call call, ConnectionForm old) {
        if (old.kind().isDialIn()) {
            JsonInput cellular = call.body("name", Sources.FIELD);
            return ConnectionForm.cellular(
                    cellular.optionalText("name").orElse(old.name()),
                    cellular.optional(Sources.FIELD)
                            .map(ConnectionInput::ranges)
                            .orElse(old.allowedSources()));
        }
        JsonInput body = call.body("name", "baseUrl", "applicationId", "apiKey", "mqtt", LIMIT, PER_MINUTE, AIRTIME);
        return new ConnectionForm(
                body.optionalText("name").orElse(old.name()),
                old.kind(),
                body.optionalText("baseUrl").orElse(old.baseUrl()),
                body.optionalText("applicationId").orElse(old.applicationId()),
                body.optionalText("apiKey").map(Secret::new).orElse(null),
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
                .map(mqtt -> mqtt.only("url", "username", "password", "topic", "caCertificate"))
                .map(mqtt -> new BrokerForm(
                        mqtt.optionalText("url").orElse(start.url()),
                        mqtt.optionalText("username").orElse(start.username()),
                        mqtt.optionalText("password").map(Secret::new).orElse(null),
                        mqtt.optionalText("topic").orElse(start.topic()),
                        mqtt.optionalText("caCertificate").orElse(start.authority())))
                .orElse(null);
    }

    private static Pacing pacing(JsonInput body, Pacing old) {
        return new Pacing(
                body.optionalInteger(PER_MINUTE).orElse(old.downlinksPerMinute()),
                body.optionalInteger(AIRTIME).orElse(old.gatewaySecondsPerHour()));
    }

    private static List<String> ranges(JsonInput list) {
        return list.items().stream().map(JsonInput::text).toList();
    }
}
