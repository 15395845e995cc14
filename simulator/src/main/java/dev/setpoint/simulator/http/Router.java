package dev.setpoint.simulator.http;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Hands each request to the first route that matches its method and path. */
public final class Router implements HttpHandler {
    private static final int MAX_BODY_BYTES = 1 << 20;

    private record Route(Pattern pattern, Function<Request, Response> handler) {}

    private final List<Route> routes = new ArrayList<>();
    private final Response noRoute;
    private final Response bodyTooLong;

    public Router(Response noRoute) {
        this(noRoute, Response.text(413, "The body is over 1 MiB"));
    }

    public Router(Response noRoute, Response bodyTooLong) {
        this.noRoute = noRoute;
        this.bodyTooLong = bodyTooLong;
    }

    /** A route reads {@code "GET /devices/{}/queue"}, where the braces stand for one segment. */
    public void on(String route, Function<Request, Response> handler) {
        routes.add(new Route(Pattern.compile(Pattern.quote(route).replace("{}", "\\E([^/]+)\\Q")), handler));
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        LoopbackServer.readBody(exchange, MAX_BODY_BYTES)
                .map(body -> answer(exchange, body))
                .orElse(bodyTooLong)
                .send(exchange);
    }

    private Response answer(HttpExchange exchange, byte[] body) {
        String line =
                exchange.getRequestMethod() + " " + exchange.getRequestURI().getRawPath();
        for (Route route : routes) {
            Matcher match = route.pattern().matcher(line);
            if (match.matches()) {
                List<String> parts = IntStream.rangeClosed(1, match.groupCount())
                        .mapToObj(match::group)
                        .toList();
                try {
                    return route.handler().apply(new Request(exchange, body, parts));
                } catch (Refusal refusal) {
                    return refusal.response;
                }
            }
        }
        return noRoute;
    }
}
