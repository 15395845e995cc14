package dev.setpoint.app.rig;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;

/** An HTTP answer, for a test to look into. */
public record Answer(HttpResponse<String> response) {
    private static final ObjectMapper JSON = new ObjectMapper();

    public int status() {
        return response.statusCode();
    }

    public String body() {
        return response.body();
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    /** Returns the body, once the status has been checked. */
    public JsonNode json(int expectedStatus) {
        assertThat(status())
                .as(
                        "%s %s answered %s",
                        response.request().method(), response.uri().getPath(), body())
                .isEqualTo(expectedStatus);
        try {
            return JSON.readTree(body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the detail of a problem document. */
    public String problem(int expectedStatus) {
        JsonNode problem = json(expectedStatus);
        assertThat(header("Content-Type")).startsWith("application/problem+json");
        assertThat(problem.path("status").asInt()).isEqualTo(expectedStatus);
        return problem.path("detail").asText();
    }
}
