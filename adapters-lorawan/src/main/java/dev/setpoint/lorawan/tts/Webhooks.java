package dev.setpoint.lorawan.tts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.network.Check;
import dev.setpoint.domain.network.ServerAdmin;
import dev.setpoint.lorawan.wire.CallFailed;
import dev.setpoint.lorawan.wire.Json;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An application's webhooks. It can have several, so Setpoint's own disturbs no other. */
record Webhooks(ApplicationCalls calls) {
    private static final List<String> EVENTS = List.of(
            "uplink_message",
            "join_accept",
            "downlink_queued",
            "downlink_sent",
            "downlink_ack",
            "downlink_nack",
            "downlink_failed");

    /** Renews the webhook that already leads to the connection, if there is one, and turns it on again. */
    Optional<String> install(ServerAdmin.Hook hook) {
        try {
            Optional<JsonNode> existing = leadingTo(hook.url());
            String id = existing.flatMap(webhook -> Json.text(webhook.at("/ids/webhook_id")))
                    .filter(Addresses::isId)
                    .orElse("setpoint-" + hook.connection().toString().substring(0, 8));
            ObjectNode webhook =
                    Json.object().put("base_url", hook.url().toString()).put("format", "json");
            webhook.putObject("ids")
                    .put("webhook_id", id)
                    .putObject("application_ids")
                    .put("application_id", calls.application());
            webhook.putObject("headers")
                    .put("Authorization", "Bearer " + hook.secret().value());
            EVENTS.forEach(webhook::putObject);
            List<String> paths = new ArrayList<>(List.of("base_url", "format", "headers"));
            paths.addAll(EVENTS);
            // Older servers refuse a path that they do not know, so these are cleared only where they are set.
            existing.ifPresent(
                    old -> Stream.of("health_status", "paused").filter(old::has).forEach(paths::add));
            calls.write("PUT", calls.cluster(root() + "/" + id), "webhook", webhook, paths);
            return Optional.empty();
        } catch (CallFailed failure) {
            if (failure.subject() == Check.Subject.RIGHTS) {
                return Optional.of(Right.SETTINGS_BASIC.missing().detail());
            }
            throw failure;
        }
    }

    Optional<String> trouble(URI url) {
        return leadingTo(url)
                .map(Webhooks::trouble)
                .orElse(Optional.of("The application has no webhook that leads to " + url + ". Create it again."));
    }

    private static Optional<String> trouble(JsonNode webhook) {
        JsonNode unhealthy = webhook.at("/health_status/unhealthy");
        if (unhealthy.isObject()) {
            return Optional.of("The Things Stack has disabled the webhook after "
                    + Words.count(unhealthy.path("failed_attempts").asLong(), "failed call")
                    + ", and drops its events. Check that it can reach Setpoint, then create the webhook again.");
        }
        return webhook.path("paused").asBoolean()
                ? Optional.of("The webhook is paused in The Things Stack. Resume it there, or create it again.")
                : Optional.empty();
    }

    private Optional<JsonNode> leadingTo(URI url) {
        JsonNode all;
        try {
            all = list("base_url,health_status,paused");
        } catch (CallFailed failure) {
            if (failure.subject() != Check.Subject.APPLICATION) {
                throw failure;
            }
            // A server from before webhooks could be paused.
            all = list("base_url,health_status");
        }
        return Json.elements(all.path("webhooks"))
                .filter(webhook -> webhook.path("base_url").asText().startsWith(url.toString()))
                .findFirst();
    }

    private JsonNode list(String paths) {
        return calls.send("GET", calls.cluster(root() + "?field_mask=" + paths), MissingNode.getInstance());
    }

    private String root() {
        return "/as/webhooks/" + calls.application();
    }
}
