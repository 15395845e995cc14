package dev.setpoint.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.simulator.http.StubServer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutboundHttpTest {
    private static final OutboundPolicy LOOPBACK = OutboundPolicy.parse("127.0.0.1");

    private final StubServer server = new StubServer();
    private final OutboundHttp http = new OutboundHttp(LOOPBACK);

    @AfterEach
    void close() {
        http.close();
        server.close();
    }

    @Test
    void postsJsonAndReturnsAnyAnswer() {
        server.answer(418, "°C", "X-Rate-Limit-Retry", "3");

        Outcome.Answered answer =
                (Outcome.Answered) http.postJson(server.url("/a"), Map.of("Authorization", "Bearer k"), "\"é\"");

        assertThat(answer.status()).isEqualTo(418);
        assertThat(answer.body()).isEqualTo("°C");
        assertThat(answer.header("X-RATE-Limit-Retry")).contains("3");
        assertThat(server.requests.get(0).body()).isEqualTo("\"é\"");
        assertThat(server.requests.get(0).headers().getFirst("Authorization")).isEqualTo("Bearer k");
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "localhost", "[::ffff:127.0.0.1]"})
    void doesNotCallLoopbackUnlessAllowed(String host) {
        URI url = URI.create("http://" + host + ":" + server.url("").getPort());
        server.answer(200, "");

        try (OutboundHttp guarded = new OutboundHttp(OutboundPolicy.parse(""))) {
            assertThat(((Outcome.NotSent) guarded.get(url, Map.of())).reason()).contains("SETPOINT_OUTBOUND_ALLOW");
        }
        assertThat(server.requests).isEmpty();
        assertThat(http.get(url, Map.of())).isInstanceOf(Outcome.Answered.class);
    }

    @Test
    void followsNoRedirectRepeatsNothingAndKeepsNoCookie() {
        server.answer(307, "", "Location", server.url("/moved").toString(), "Set-Cookie", "tenant=a");
        server.answer(503, "", "Retry-After", "1");

        assertThat(http.get(server.url("/first"), Map.of())).hasToString("Answered[307]");
        assertThat(http.get(server.url("/second"), Map.of())).hasToString("Answered[503]");

        assertThat(server.requests).extracting(StubServer.Request::line).containsExactly("GET /first", "GET /second");
        assertThat(server.requests.get(1).headers().getFirst("Cookie")).isNull();
    }

    @Test
    void reusesItsConnection() {
        server.answer(200, "{}").answer(200, "{}");

        http.get(server.url("/"), Map.of());
        http.get(server.url("/"), Map.of());

        assertThat(server.requests.get(1).clientPort())
                .isEqualTo(server.requests.get(0).clientPort());
    }

    @Test
    void replacesAPooledConnectionThatTheServerClosed() throws IOException {
        try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            URI url = URI.create("http://127.0.0.1:" + listener.getLocalPort());
            for (int call = 0; call < 3; call++) {
                CompletableFuture<Outcome> outcome = CompletableFuture.supplyAsync(() -> http.get(url, Map.of()));
                listener.setSoTimeout(10_000);
                answerAndHangUp(listener.accept());

                assertThat(outcome.join()).hasToString("Answered[200]");
            }
        }
    }

    @Test
    void aRefusedConnectionSentNothing() {
        server.close();

        assertThat(http.postJson(server.url("/"), Map.of(), "{}"))
                .isEqualTo(new Outcome.NotSent(
                        "127.0.0.1 could not be reached. Check the address, and that the server is running."));
    }

    @Test
    void aFailedHandshakeSentNothing() throws IOException {
        try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            URI url = URI.create("https://127.0.0.1:" + listener.getLocalPort());
            CompletableFuture<Outcome> outcome =
                    CompletableFuture.supplyAsync(() -> http.postJson(url, Map.of(), "{}"));
            try (Socket plain = listener.accept()) {
                plain.getOutputStream().write("HTTP/1.1 400 Bad Request\r\n\r\n".getBytes(UTF_8));

                assertThat(((Outcome.NotSent) outcome.join()).reason()).startsWith("No secure connection");
            }
        }
    }

    @Test
    void aDroppedConnectionIsUnansweredAndNotRepeated() {
        server.then(exchange -> {});

        assertThat(http.get(server.url("/"), Map.of())).isInstanceOf(Outcome.Unanswered.class);
        assertThat(server.requests).hasSize(1);
    }

    @Test
    void theDeadlineCoversTheBody() {
        server.then(exchange -> {
            exchange.sendResponseHeaders(200, 2);
            exchange.getResponseBody().write('{');
            exchange.getResponseBody().flush();
            server.stall();
        });

        try (OutboundHttp impatient = new OutboundHttp(LOOPBACK, Duration.ofSeconds(2))) {
            assertThat(impatient.get(server.url("/"), Map.of()))
                    .isEqualTo(new Outcome.Unanswered("127.0.0.1 did not answer in time."));
        }
    }

    @Test
    void stopsReadingAnEndlessAnswer() {
        server.then(exchange -> {
            exchange.sendResponseHeaders(200, 0);
            while (true) {
                exchange.getResponseBody().write(new byte[65_536]);
            }
        });

        assertThat(http.get(server.url("/"), Map.of()))
                .isEqualTo(new Outcome.Unanswered("The answer from 127.0.0.1 is longer than 4 MiB."));
    }

    @Test
    void sendsNothingToAnotherSchemeOrOnceClosed() {
        assertThat(http.get(URI.create("ftp://" + server.url("").getAuthority()), Map.of()))
                .isInstanceOf(Outcome.NotSent.class);
        http.close();
        assertThat(http.get(server.url("/"), Map.of())).isInstanceOf(Outcome.NotSent.class);
        assertThat(server.requests).isEmpty();
    }

    private static void answerAndHangUp(Socket socket) throws IOException {
        try (socket) {
            BufferedReader request = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
            assertThat(request.lines().anyMatch(String::isEmpty)).isTrue();
            socket.getOutputStream().write("HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n".getBytes(UTF_8));
        }
    }
}
