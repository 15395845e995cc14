package dev.setpoint.simulator.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebhookTest {
    private static final String EVENT = "{}";

    private final List<Integer> clientPorts = new CopyOnWriteArrayList<>();
    private final LoopbackServer server = new LoopbackServer("receiver", 0, this::answer);
    private final Webhook webhook = new Webhook();

    @AfterEach
    void close() {
        webhook.disconnect();
        server.close();
    }

    @ParameterizedTest
    @CsvSource({"empty, 1", "sized, 1", "chunked, 1", "close, 3"})
    void aConnectionIsKeptUnlessTheReceiverEndsIt(String style, int connections) {
        webhook.pointAt(server.url().resolve("/hook?" + style), "secret");

        webhook.post(EVENT);
        webhook.post(EVENT);
        webhook.post(EVENT);

        assertThat(webhook.accepted()).isEqualTo(3);
        assertThat(clientPorts.stream().distinct()).hasSize(connections);
    }

    @Test
    void aDroppedConnectionCountsAsUnanswered() {
        webhook.pointAt(server.url().resolve("/hook?drop"), "secret");

        webhook.post(EVENT);

        assertThat(webhook.unanswered()).isEqualTo(1);
        assertThat(clientPorts).hasSize(1);
    }

    @Test
    void aConnectionThatDiedWhileIdleCostsNoEvent() {
        webhook.pointAt(server.url().resolve("/hook?empty"), "secret");
        webhook.post(EVENT);
        int port = server.url().getPort();
        server.close();

        LoopbackServer restarted = new LoopbackServer("receiver", port, this::answer);
        try (restarted) {
            webhook.post(EVENT);
        }

        assertThat(webhook.accepted()).isEqualTo(2);
    }

    @Test
    void onlyPlainHttpAndOneLineHeadersAreTaken() {
        URI tls = URI.create(server.url().toString().replace("http:", "https:"));

        assertThatIllegalArgumentException().isThrownBy(() -> webhook.pointAt(tls, "secret"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> webhook.pointAt(server.url(), "secret\r\nX-More: 1"))
                .withMessageNotContaining("secret");
    }

    private void answer(HttpExchange exchange) throws IOException {
        exchange.getRequestBody().readAllBytes();
        clientPorts.add(exchange.getRemoteAddress().getPort());
        String style = exchange.getRequestURI().getQuery();
        if (style.equals("close")) {
            exchange.getResponseHeaders().set("Connection", "close");
        }
        if (style.equals("empty")) {
            exchange.sendResponseHeaders(204, -1);
        } else if (!style.equals("drop")) {
            exchange.sendResponseHeaders(200, style.equals("chunked") ? 0 : 10_000);
            exchange.getResponseBody().write(new byte[10_000]);
        }
    }
}
