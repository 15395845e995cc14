package dev.setpoint.simulator.server;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.simulator.http.Json;
import dev.setpoint.simulator.http.Post;

/** An event for the webhook, and its MQTT topic, which is empty if the server has none. */
public record Event(Post post, String topic) {

    public static Event withoutTopic(String kind, JsonNode json) {
        return new Event(new Post(kind, "", Json.text(json)), "");
    }
}
