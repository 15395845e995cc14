package dev.setpoint.simulator.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A request whose body has been read, and the parts of its path that its route captured. */
public final class Request {
    private static final String BEARER = "Bearer ";

    private final HttpExchange exchange;
    private final byte[] body;
    private final List<String> pathParts;

    Request(HttpExchange exchange, byte[] body, List<String> pathParts) {
        this.exchange = exchange;
        this.body = body;
        this.pathParts = pathParts;
    }

    public String method() {
        return exchange.getRequestMethod();
    }

    public String rawPath() {
        return exchange.getRequestURI().getRawPath();
    }

    /** What stood in the route's placeholder; the first is 0. */
    public String pathPart(int index) {
        return pathParts.get(index);
    }

    /** Decoded, in the order sent. */
    public List<Map.Entry<String, String>> parameters() {
        String query = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
        return Arrays.stream(query.split("&"))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .map(pair -> Map.entry(
                        URLDecoder.decode(pair[0], UTF_8), pair.length == 1 ? "" : URLDecoder.decode(pair[1], UTF_8)))
                .toList();
    }

    public Optional<String> parameter(String name) {
        return parameters().stream()
                .filter(each -> each.getKey().equals(name))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** 0 if the parameter is absent; empty if it is not a number from 0 to {@code max}. */
    public Optional<Integer> count(String name, int max) {
        return Optional.of(parameter(name).orElse("0"))
                .filter(text -> text.matches("\\d{1,9}"))
                .map(Integer::valueOf)
                .filter(count -> count <= max);
    }

    /** The values of a repeated header are joined by commas. */
    public Optional<String> header(String name) {
        return Optional.ofNullable(exchange.getRequestHeaders().get(name)).map(values -> String.join(",", values));
    }

    public Optional<String> bearerToken(String headerName) {
        return header(headerName)
                .filter(value -> value.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(value -> value.substring(BEARER.length()));
    }

    public byte[] body() {
        return body.clone();
    }

    /** Empty unless the body is a JSON object. */
    public Optional<ObjectNode> jsonBody() {
        try {
            return Json.parse(body) instanceof ObjectNode object ? Optional.of(object) : Optional.empty();
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }

    /** Sets a header on whatever answer follows, refusals included. */
    public void setReplyHeader(String name, String value) {
        exchange.getResponseHeaders().set(name, value);
    }
}
