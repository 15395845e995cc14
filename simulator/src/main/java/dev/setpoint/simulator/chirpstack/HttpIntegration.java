package dev.setpoint.simulator.chirpstack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.simulator.http.Json;
import dev.setpoint.simulator.http.Webhook;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An application's one HTTP integration, which steers its webhook. Thread-safe. */
final class HttpIntegration {
    private final Webhook webhook;
    private final Set<String> foreignUrls = new HashSet<>();
    private @Nullable ObjectNode settings;

    HttpIntegration(Webhook webhook) {
        this.webhook = webhook;
    }

    synchronized ObjectNode get() {
        if (settings == null) {
            throw Status.NOT_FOUND.because("Object does not exist");
        }
        return settings.deepCopy();
    }

    synchronized void create(JsonNode requested) {
        if (settings != null) {
            throw Status.duplicate();
        }
        store(requested);
    }

    synchronized void update(JsonNode requested) {
        if (settings == null) {
            throw Status.NOT_FOUND.because("Object does not exist");
        }
        store(requested);
    }

    synchronized List<String> urls() {
        String urls = settings == null ? "" : settings.path("eventEndpointUrl").asText();
        return Arrays.stream(urls.split(","))
                .map(String::trim)
                .filter(url -> !url.isEmpty())
                .toList();
    }

    synchronized void addForeign(String url) {
        foreignUrls.add(url);
        String all = Stream.concat(urls().stream(), Stream.of(url)).collect(Collectors.joining(","));
        if (settings == null) {
            settings = Json.object().put("encoding", "JSON");
            settings.putObject("headers").put("X-Other-Software-Key", "other-secret");
        }
        settings.put("eventEndpointUrl", all);
    }

    /** There is one webhook, so only the last URL is called. Events in protobuf are not simulated, and go nowhere. */
    private void store(JsonNode requested) {
        String encoding = requested.path("encoding").asText("JSON");
        Map<String, String> headers = Json.strings(requested.path("headers"));
        settings = Json.object()
                .put("encoding", encoding)
                .put("eventEndpointUrl", requested.path("eventEndpointUrl").asText());
        headers.forEach(settings.putObject("headers")::put);
        webhook.disconnect();
        urls().stream()
                .filter(url -> encoding.equals("JSON") && !foreignUrls.contains(url))
                .reduce((first, second) -> second)
                .ifPresent(url -> webhook.configure(url, headers, kind -> Optional.of("")));
    }
}
