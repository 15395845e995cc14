package dev.setpoint.simulator.tts;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.simulator.http.Refusal;
import dev.setpoint.simulator.http.Response;
import java.util.Map;
import java.util.TreeMap;

/** An error of The Things Stack, as it appears in an answer of the API and in {@code downlink_failed}. */
record TtsError(Code code, String namespace, String name, String messageFormat, Map<String, Object> attributes) {
    private static final String APPLICATION_SERVER = "pkg/applicationserver";
    private static final String IDENTITY_STORE = "pkg/identityserver/store";
    private static final String NETWORK_SERVER = "pkg/networkserver";

    static final TtsError NO_TOKEN =
            plain(Code.UNAUTHENTICATED, "pkg/rpcmetadata", "unauthenticated", "the context is not authenticated");
    static final TtsError UNKNOWN_KEY =
            plain(Code.UNAUTHENTICATED, "pkg/identityserver", "api_key_not_found", "API key not found");
    static final TtsError NO_ROUTE = plain(Code.NOT_FOUND, "pkg/web", "route_not_found", "route not found");
    static final TtsError UNAVAILABLE = plain(Code.UNAVAILABLE, "pkg/cluster", "peer_unavailable", "peer unavailable");
    static final TtsError NO_SESSION = plain(
            Code.FAILED_PRECONDITION,
            APPLICATION_SERVER,
            "no_device_session",
            "no device session; check device activation");
    static final TtsError QUEUE_FULL = plain(
            Code.RESOURCE_EXHAUSTED, NETWORK_SERVER, "downlink_queue_capacity", "downlink queue capacity exceeded");
    static final TtsError TOO_LONG = plain(
            Code.INVALID_ARGUMENT,
            NETWORK_SERVER,
            "application_downlink_too_long",
            "application downlink payload is too long");
    static final TtsError TRANSMISSION =
            plain(Code.ABORTED, NETWORK_SERVER, "transmission", "downlink transmission failed");
    static final TtsError INTERNAL = plain(Code.INTERNAL, "pkg/redis", "store", "store error");
    static final TtsError NO_APPLICATION =
            plain(Code.NOT_FOUND, IDENTITY_STORE, "application_not_found", "application not found");
    static final TtsError NO_WEBHOOK =
            plain(Code.NOT_FOUND, APPLICATION_SERVER, "webhook_not_found", "webhook not found");
    static final TtsError ID_TAKEN = plain(Code.ALREADY_EXISTS, IDENTITY_STORE, "id_taken", "ID already taken");
    static final TtsError EUIS_TAKEN = plain(
            Code.ALREADY_EXISTS,
            "pkg/identityserver",
            "end_device_euis_taken",
            "an end device with these EUIs is already registered");

    /** A gRPC status, and the HTTP status to which it maps. */
    enum Code {
        INVALID_ARGUMENT(3, 400),
        NOT_FOUND(5, 404),
        ALREADY_EXISTS(6, 409),
        PERMISSION_DENIED(7, 403),
        RESOURCE_EXHAUSTED(8, 429),
        FAILED_PRECONDITION(9, 400),
        ABORTED(10, 409),
        INTERNAL(13, 500),
        UNAVAILABLE(14, 503),
        UNAUTHENTICATED(16, 401);

        final int grpc;
        final int http;

        Code(int grpc, int http) {
            this.grpc = grpc;
            this.http = http;
        }
    }

    static TtsError insufficientRights(String applicationId) {
        return new TtsError(
                Code.PERMISSION_DENIED,
                "pkg/auth/rights",
                "insufficient_application_rights",
                "insufficient rights for application `{uid}`",
                Map.of("uid", applicationId));
    }

    static TtsError noRights(String applicationId) {
        return new TtsError(
                Code.PERMISSION_DENIED,
                "pkg/auth/rights",
                "no_application_rights",
                "no rights for application `{uid}`",
                Map.of("uid", applicationId));
    }

    static TtsError unknownDevice(String applicationId, String deviceId) {
        return new TtsError(
                Code.NOT_FOUND,
                APPLICATION_SERVER,
                "device_not_found",
                "device `{device_uid}` not found",
                Map.of("device_uid", applicationId + "." + deviceId));
    }

    static TtsError invalid(String field, String reason) {
        return new TtsError(
                Code.INVALID_ARGUMENT,
                "pkg/errors",
                "validation",
                "invalid `{field}`: {reason}",
                Map.of("field", field, "reason", reason));
    }

    static TtsError rateLimited(String applicationId, int perMinute) {
        return new TtsError(
                Code.RESOURCE_EXHAUSTED,
                "pkg/ratelimit",
                "rate_limit_exceeded",
                "rate limit of `{rate}` accesses per minute exceeded for resource `{key}`",
                Map.of("key", "as:down:app:" + applicationId, "rate", perMinute));
    }

    static TtsError maxRetries(int limit) {
        return new TtsError(
                Code.ABORTED,
                APPLICATION_SERVER,
                "max_retries_reached",
                "maximum number of retries ({max_retries}) reached",
                Map.of("max_retries", limit));
    }

    private static TtsError plain(Code code, String namespace, String name, String message) {
        return new TtsError(code, namespace, name, message, Map.of());
    }

    Refusal refusal() {
        return new Refusal(response(), message());
    }

    Response response() {
        return Response.json(code.http, answer());
    }

    ObjectNode details() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("namespace", namespace).put("name", name).put("message_format", messageFormat);
        if (!attributes.isEmpty()) {
            json.putPOJO("attributes", new TreeMap<>(attributes));
        }
        return json.put("code", code.grpc);
    }

    private ObjectNode answer() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("code", code.grpc).put("message", message());
        json.putArray("details")
                .addObject()
                .put("@type", "type.googleapis.com/ttn.lorawan.v3.ErrorDetails")
                .setAll(details());
        return json;
    }

    private String message() {
        String text = messageFormat;
        for (Map.Entry<String, Object> attribute : attributes.entrySet()) {
            text = text.replace(
                    "{" + attribute.getKey() + "}", attribute.getValue().toString());
        }
        return "error:" + namespace + ":" + name + " (" + text + ")";
    }
}
