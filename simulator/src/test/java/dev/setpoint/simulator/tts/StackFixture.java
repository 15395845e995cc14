package dev.setpoint.simulator.tts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.setpoint.simulator.Receiver;
import dev.setpoint.simulator.Simulation;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.radio.Payload;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** An application with one device that has just joined, and a client for its API. */
abstract class StackFixture {
    static final Instant START = Instant.parse("2026-03-02T08:00:00Z");
    static final String DEVICE = "freezer-1";
    static final String DOWN = "/api/v3/as/applications/cold-chain/devices/freezer-1/down";

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final Receiver receiver = new Receiver();
    final Simulation simulation = Simulation.startingAt(START, 7);
    final TtsApplication application = simulation.thingsStack().addApplication("cold-chain");
    final TtsFaults faults = application.faults();
    final Lht65n device =
            simulation.add(application, Lht65n.withEui("a840410000000001").deviceId(DEVICE));

    @BeforeEach
    void join() {
        application.webhook().pointAt(receiver.url(), Receiver.SECRET);
        simulation.advanceBy(Duration.ofMinutes(1));
        receiver.clear();
    }

    @AfterEach
    void close() {
        simulation.close();
        receiver.close();
    }

    void passUplinks(int count) {
        simulation.advanceBy(Duration.ofMinutes(20L * count));
    }

    HttpResponse<String> push(String hex) {
        return post(DOWN + "/push", downlinks(hex, ""));
    }

    static String downlinks(String hex, String moreMembers) {
        return """
                {"downlinks":[{"f_port":2,"frm_payload":"%s","confirmed":true,"priority":"NORMAL",
                  "correlation_ids":["fleet:cmd:1"]%s}]}""".formatted(Payload.ofHex(hex).base64(), moreMembers);
    }

    HttpResponse<String> post(String path, String body) {
        return send(request(path).POST(BodyPublishers.ofString(body)));
    }

    JsonNode list() {
        return json(send(request(DOWN)).body());
    }

    HttpRequest.Builder request(String path) {
        return anonymous(path).header("Authorization", "Bearer " + application.apiKey());
    }

    HttpRequest.Builder anonymous(String path) {
        return HttpRequest.newBuilder(simulation.thingsStack().url().resolve(path));
    }

    static HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The status and the error's name. */
    static String error(HttpResponse<String> response) {
        return response.statusCode() + " "
                + json(response.body()).at("/details/0/name").asText();
    }

    static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
