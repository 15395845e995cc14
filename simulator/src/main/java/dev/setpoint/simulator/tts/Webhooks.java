package dev.setpoint.simulator.tts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.simulator.http.Json;
import dev.setpoint.simulator.http.Webhook;
import dev.setpoint.simulator.time.Timeline;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** An application's webhooks. Events go to the one whose {@code base_url} was set last. Thread-safe. */
final class Webhooks {
    private final String applicationId;
    private final Webhook webhook;
    private final Timeline timeline;
    private final Map<String, ObjectNode> settingsById = new TreeMap<>();
    private String calledId = "";

    Webhooks(String applicationId, Webhook webhook, Timeline timeline) {
        this.applicationId = applicationId;
        this.webhook = webhook;
        this.timeline = timeline;
    }

    synchronized List<String> ids() {
        return List.copyOf(settingsById.keySet());
    }

    synchronized ObjectNode list(FieldMask mask) {
        ObjectNode json = Json.object();
        ids().forEach(id -> json.withArrayProperty("webhooks").add(get(id, mask)));
        return json;
    }

    synchronized ObjectNode get(String id, FieldMask mask) {
        ObjectNode json = mask.copy(settings(id), Json.object());
        json.putObject("ids").put("webhook_id", id).putObject("application_ids").put("application_id", applicationId);
        return json;
    }

    synchronized ObjectNode set(String id, JsonNode requested, FieldMask mask) {
        ObjectNode settings = mask.copy(
                requested, settingsById.getOrDefault(id, Json.object()).deepCopy());
        for (String member : List.of("base_url", "format")) {
            if (settings.path(member).asText().isEmpty()) {
                throw TtsError.invalid(member, "must be set and named in the field mask")
                        .refusal();
            }
        }
        settingsById.put(id, settings);
        if (mask.covers("base_url")) {
            calledId = id;
        }
        steer(id);
        return get(id, mask);
    }

    synchronized void delete(String id) {
        if (settingsById.remove(id) == null) {
            throw TtsError.NO_WEBHOOK.refusal();
        }
        if (id.equals(calledId)) {
            calledId = "";
            webhook.disconnect();
        }
    }

    synchronized void addForeign(String id) {
        ObjectNode settings = Json.object()
                .put("base_url", "https://other-software.invalid/tts")
                .put("format", "json");
        settings.putObject(TtsEventType.UPLINK_MESSAGE.member());
        settingsById.put(id, settings);
    }

    synchronized void disable(String id) {
        settings(id)
                .putObject("health_status")
                .putObject("unhealthy")
                .put("failed_attempts", "20")
                .put("last_failed_attempt_at", timeline.now().toString());
        steer(id);
    }

    private ObjectNode settings(String id) {
        return Optional.ofNullable(settingsById.get(id)).orElseThrow(TtsError.NO_WEBHOOK::refusal);
    }

    /** A type of event is sent only if it has an entry. Events in protobuf are not simulated, and go nowhere. */
    private void steer(String id) {
        if (!id.equals(calledId)) {
            return;
        }
        ObjectNode settings = settings(id).deepCopy();
        boolean sends = settings.path("format").asText().equals("json")
                && !settings.path("paused").asBoolean()
                && !settings.path("health_status").has("unhealthy");
        webhook.configure(
                settings.path("base_url").asText(),
                Json.strings(settings.path("headers")),
                kind -> sends && settings.has(kind)
                        ? Optional.of(settings.path(kind).path("path").asText())
                        : Optional.empty());
    }
}
