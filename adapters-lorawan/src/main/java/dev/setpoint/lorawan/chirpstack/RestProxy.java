package dev.setpoint.lorawan.chirpstack;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.domain.network.ServerAccess;
import dev.setpoint.lorawan.wire.Json;
import dev.setpoint.lorawan.wire.Urls;
import dev.setpoint.outbound.OutboundHttp;
import dev.setpoint.outbound.Outcome;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The optional proxy that offers the API as JSON. */
final class RestProxy implements Transport {
    private static final Pattern POINTER = Pattern.compile("\\{([^}]+)}");

    @Override
    public Outcome send(OutboundHttp http, ServerAccess server, Method method, JsonNode request) {
        String verb = method.route().substring(0, method.route().indexOf(' '));
        String path = POINTER.matcher(method.route().substring(verb.length() + 1))
                .replaceAll(pointer -> Urls.encoded(request.at(pointer.group(1)).asText()));
        String base =
                Urls.trimmed(server.baseUrl()) + (Urls.path(server.baseUrl()).endsWith("/api") ? "" : "/api");
        boolean hasBody = verb.equals("POST") || verb.equals("PUT");
        return http.send(
                verb,
                URI.create(base + path),
                Map.of("Authorization", "Bearer " + server.apiKey().value(), "Accept", "application/json"),
                hasBody ? request.toString().getBytes(UTF_8) : new byte[0]);
    }

    @Override
    public Optional<Reply> read(Outcome.Answered answer, Method method) {
        JsonNode body = Json.parseOrMissing(answer.body());
        int code = answer.isSuccess() ? Reply.OK : body.path("code").intValue();
        return body.isObject() && (answer.isSuccess() || code > 0)
                ? Optional.of(new Reply(code, body, answer))
                : Optional.empty();
    }
}
