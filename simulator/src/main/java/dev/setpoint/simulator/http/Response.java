package dev.setpoint.simulator.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** The answer to a request, or the decision to give none. */
public final class Response {
    /** Drops the connection. */
    public static final Response NONE = new Response(0, "", new byte[0]);

    private final int status;
    private final String contentType;
    private final byte[] body;
    private final Map<String, String> headers;

    public Response(int status, String contentType, byte[] body) {
        this(status, contentType, body.clone(), Map.of());
    }

    private Response(int status, String contentType, byte[] body, Map<String, String> headers) {
        this.status = status;
        this.contentType = contentType;
        this.body = body;
        this.headers = headers;
    }

    public static Response json(int status, JsonNode json) {
        return new Response(status, "application/json", Json.text(json).getBytes(UTF_8));
    }

    public static Response text(int status, String text) {
        return new Response(status, "text/plain", text.getBytes(UTF_8));
    }

    public Response withHeader(String name, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(name, value);
        return new Response(status, contentType, body, more);
    }

    /** Throw it to end a request with this answer. */
    public Refusal refusal() {
        return new Refusal(this, status + " " + new String(body, UTF_8));
    }

    void send(HttpExchange exchange) throws IOException {
        if (status != 0) {
            headers.forEach(exchange.getResponseHeaders()::set);
            LoopbackServer.respond(exchange, status, contentType, body);
        }
    }
}
