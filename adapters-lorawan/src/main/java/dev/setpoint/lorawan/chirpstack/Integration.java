package dev.setpoint.lorawan.chirpstack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.domain.network.ServerAccess;
import dev.setpoint.domain.network.ServerAdmin;
import dev.setpoint.lorawan.wire.Json;
import java.net.URI;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** An application's HTTP integration. It has only one, whose addresses all get the same headers. */
record Integration(Api api, ServerAccess server) {
    static final String READ_ONLY = "The API key is read-only. Create one in ChirpStack that is not.";

    Optional<String> install(ServerAdmin.Hook hook) {
        Optional<JsonNode> existing = read();
        if (existing.isPresent()
                && !urls(existing.get())
                        .allMatch(url -> url.startsWith(hook.url().toString()))) {
            return Optional.of(
                    "The application's one HTTP integration is in use, and Setpoint leaves it alone. Take events by MQTT, or add the address that has the secret in it to the integration's list, after a comma.");
        }
        ObjectNode integration =
                Json.object().put("eventEndpointUrl", hook.url().toString());
        integration
                .putObject("headers")
                .put("Authorization", "Bearer " + hook.secret().value());
        Reply reply = write(existing.isPresent() ? Method.UPDATE_INTEGRATION : Method.CREATE_INTEGRATION, integration);
        if (reply.isDenied()) {
            return Optional.of(READ_ONLY);
        }
        reply.orThrow();
        return Optional.empty();
    }

    Optional<String> trouble(URI webhook) {
        Optional<JsonNode> ours =
                read().filter(integration -> urls(integration).anyMatch(url -> url.startsWith(webhook.toString())));
        if (ours.isEmpty()) {
            return Optional.of(
                    "The application has no HTTP integration that leads to " + webhook + ". Create it again.");
        }
        return Set.of("1", "PROTOBUF").contains(ours.get().path("encoding").asText())
                ? Optional.of("The HTTP integration's payload encoding is Protobuf. Setpoint reads JSON.")
                : Optional.empty();
    }

    /** No call tells a key's rights. This asks for a write that must fail: as denied, or else as a duplicate or as not found. */
    boolean isWritable() {
        Optional<JsonNode> existing = read();
        return !write(
                        existing.isPresent() ? Method.CREATE_INTEGRATION : Method.UPDATE_INTEGRATION,
                        existing.<ObjectNode>map(JsonNode::deepCopy).orElseGet(Json::object))
                .isDenied();
    }

    private Optional<JsonNode> read() {
        Reply reply =
                api.call(server, Method.GET_INTEGRATION, Json.object().put("applicationId", server.applicationId()));
        if (!reply.isOk()) {
            api.application(server);
        }
        return reply.code() == Reply.NOT_FOUND
                ? Optional.empty()
                : Optional.of(reply.orThrow().path("integration")).filter(JsonNode::isObject);
    }

    private Reply write(Method method, ObjectNode integration) {
        return api.call(
                server,
                method,
                Json.object().set("integration", integration.put("applicationId", server.applicationId())));
    }

    private static Stream<String> urls(JsonNode integration) {
        return Stream.of(integration.path("eventEndpointUrl").asText().split(",", -1))
                .map(String::strip)
                .filter(url -> !url.isEmpty());
    }
}
