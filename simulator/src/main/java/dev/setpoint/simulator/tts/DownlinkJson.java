package dev.setpoint.simulator.tts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.simulator.http.Json;
import dev.setpoint.simulator.radio.Payload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Reads and writes downlink objects. */
final class DownlinkJson {
    private static final int MAX_PORT = 223;
    private static final int MAX_ATTEMPTS = 32;
    private static final int MAX_CORRELATION_ID_LENGTH = 100;
    private static final Set<String> PRIORITIES =
            Set.of("LOWEST", "LOW", "BELOW_NORMAL", "NORMAL", "ABOVE_NORMAL", "HIGH", "HIGHEST");

    private DownlinkJson() {}

    /** The session key id belongs to the counter, and is left out with it. */
    static ObjectNode write(TtsDownlink downlink, String sessionKeyId) {
        ObjectNode json = Json.object();
        Json.putUnlessEmpty(json, "session_key_id", downlink.counter() == 0 ? "" : sessionKeyId);
        json.put("f_port", downlink.port());
        Json.putUnlessZero(json, "f_cnt", downlink.counter());
        Json.putUnlessEmpty(json, "frm_payload", downlink.payload().base64());
        if (downlink.confirmed()) {
            json.put("confirmed", true);
        }
        if (!downlink.priority().equals(TtsDownlink.DEFAULT_PRIORITY)) {
            json.put("priority", downlink.priority());
        }
        Json.putUnlessEmpty(json, "correlation_ids", downlink.correlationIds());
        if (downlink.attempt() != 0 || downlink.maxAttempts() != 0) {
            ObjectNode retry = json.putObject("confirmed_retry");
            Json.putUnlessZero(retry, "attempt", downlink.attempt());
            Json.putUnlessZero(retry, "max_attempts", downlink.maxAttempts());
        }
        return json;
    }

    /** Reads the body of a push or replace, or refuses it. */
    static List<TtsDownlink> readRequest(byte[] body) {
        JsonNode request;
        try {
            request = Json.parse(body);
        } catch (IOException e) {
            throw TtsError.invalid("body", "not JSON").refusal();
        }
        require(request.isObject(), "body", "must be an object");
        List<TtsDownlink> downlinks = new ArrayList<>();
        member(request, "downlinks", JsonNode::isArray).forEach(json -> downlinks.add(read(json)));
        return downlinks;
    }

    private static TtsDownlink read(JsonNode json) {
        int port = member(json, "f_port", JsonNode::isInt).asInt();
        require(port >= 1 && port <= MAX_PORT, "f_port", "must be from 1 to " + MAX_PORT);
        boolean confirmed = member(json, "confirmed", JsonNode::isBoolean).asBoolean();
        String priority = member(json, "priority", JsonNode::isTextual).asText(TtsDownlink.DEFAULT_PRIORITY);
        require(PRIORITIES.contains(priority), "priority", "unknown name");

        JsonNode retry = member(json, "confirmed_retry", JsonNode::isObject);
        // The server starts at attempt 1 only if the whole object is absent; within it, a missing attempt is 0.
        int attempt = member(retry, "attempt", JsonNode::isInt).asInt(confirmed && !retry.isObject() ? 1 : 0);
        require(attempt >= 0, "attempt", "must not be negative");
        JsonNode max = member(retry, "max_attempts", JsonNode::isInt);
        require(max.asInt(1) >= 1 && max.asInt(1) <= MAX_ATTEMPTS, "max_attempts", "must be from 1 to " + MAX_ATTEMPTS);

        return new TtsDownlink(port, payload(json), confirmed, priority, correlationIds(json), 0, attempt, max.asInt());
    }

    private static Payload payload(JsonNode json) {
        String base64 = member(json, "frm_payload", JsonNode::isTextual).asText("");
        try {
            return Payload.ofBase64(base64);
        } catch (IllegalArgumentException e) {
            throw TtsError.invalid("frm_payload", "not base64").refusal();
        }
    }

    private static List<String> correlationIds(JsonNode json) {
        List<String> ids = new ArrayList<>();
        for (JsonNode id : member(json, "correlation_ids", JsonNode::isArray)) {
            require(
                    id.isTextual() && id.asText().length() <= MAX_CORRELATION_ID_LENGTH,
                    "correlation_ids",
                    "each must be a string of at most " + MAX_CORRELATION_ID_LENGTH + " characters");
            ids.add(id.asText());
        }
        return ids;
    }

    private static JsonNode member(JsonNode json, String name, Predicate<JsonNode> hasRightType) {
        JsonNode value = json.path(name);
        require(value.isMissingNode() || value.isNull() || hasRightType.test(value), name, "wrong type");
        return value;
    }

    private static void require(boolean valid, String field, String reason) {
        if (!valid) {
            throw TtsError.invalid(field, reason).refusal();
        }
    }
}
