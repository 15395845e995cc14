package dev.setpoint.simulator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.setpoint.simulator.http.LoopbackServer;
import dev.setpoint.simulator.tts.TtsEventType;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ToIntFunction;

/** A webhook that keeps what is posted to it with the right secret. */
public final class Receiver implements AutoCloseable {
    public static final String SECRET = "Bearer webhook-secret";
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Queue<JsonNode> events = new ConcurrentLinkedQueue<>();
    private volatile ToIntFunction<JsonNode> answer = event -> 204;
    private final LoopbackServer server = new LoopbackServer("receiver", 0, exchange -> {
        JsonNode event = JSON.readTree(exchange.getRequestBody().readAllBytes());
        if (SECRET.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
            events.add(event);
            exchange.sendResponseHeaders(answer.applyAsInt(event), -1);
        } else {
            exchange.sendResponseHeaders(401, -1);
        }
    });

    public URI url() {
        return server.url().resolve("/hook");
    }

    public void answerWith(ToIntFunction<JsonNode> status) {
        answer = status;
    }

    public List<JsonNode> events() {
        return List.copyOf(events);
    }

    public List<JsonNode> events(TtsEventType type) {
        return events.stream().filter(event -> event.has(type.member())).toList();
    }

    public JsonNode last(TtsEventType type) {
        List<JsonNode> all = events(type);
        return all.get(all.size() - 1);
    }

    public List<TtsEventType> types() {
        return events.stream()
                .flatMap(event -> Arrays.stream(TtsEventType.values()).filter(type -> event.has(type.member())))
                .toList();
    }

    public void clear() {
        events.clear();
    }

    @Override
    public void close() {
        server.close();
    }
}
