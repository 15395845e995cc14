package dev.setpoint.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Predicate;

/** Calls the routes of the benchmark's tenant. In a JSON body, single quotes stand for double ones. Any refusal is thrown. */
final class Api {
    private static final String TENANTS = "/api/v1/tenants";
    private static final String TENANT = TENANTS + "/bench";
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();

    private final URI server;
    private final String token;

    Api(URI server, String token) {
        this.server = server;
        this.token = token;
    }

    void createTenant() {
        call("POST", TENANTS, json("{'id':'bench','name':'Benchmark','timeZone':'UTC'}"));
    }

    JsonNode get(String path) {
        return parse(download(path));
    }

    byte[] download(String path) {
        return call("GET", TENANT + path, new byte[0]);
    }

    JsonNode post(String path, String body) {
        return upload(path, json(body));
    }

    JsonNode patch(String path, String body) {
        return parse(call("PATCH", TENANT + path, json(body)));
    }

    JsonNode upload(String path, byte[] body) {
        return parse(call("POST", TENANT + path, body));
    }

    void await(String path, Predicate<JsonNode> condition) throws InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!condition.test(get(path))) {
            if (Instant.now().isAfter(deadline)) {
                throw new IllegalStateException("After " + PATIENCE + ", " + path + " still answers " + get(path));
            }
            Thread.sleep(1000);
        }
    }

    private byte[] call(String method, String path, byte[] body) {
        HttpResponse<byte[]> answer = HTTP.sendAsync(
                        HttpRequest.newBuilder(server.resolve(path))
                                .header("Authorization", "Bearer " + token)
                                .timeout(PATIENCE)
                                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                                .build(),
                        HttpResponse.BodyHandlers.ofByteArray())
                .join();
        if (answer.statusCode() >= 300) {
            throw new IllegalStateException(path + " answered " + new String(answer.body(), UTF_8));
        }
        return answer.body();
    }

    private static byte[] json(String singleQuoted) {
        return singleQuoted.replace('\'', '"').getBytes(UTF_8);
    }

    private static JsonNode parse(byte[] body) {
        try {
            return JSON.readTree(body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
