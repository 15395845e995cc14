package dev.setpoint.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.importing.ImportProgress;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Sends a file to a server's import, and follows its progress. */
final class ImportClient {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final int POLL_SECONDS = 2;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(PATIENCE)
            .build();
    private final String server;
    private final TenantId tenant;
    private final Secret token;

    ImportClient(String server, TenantId tenant, Secret token) {
        this.server = server;
        this.tenant = tenant;
        this.token = token;
    }

    /** Returns the server's report, or its problem document. */
    JsonNode send(String query, byte[] file, Consumer<String> progress) throws InterruptedException {
        // A wrong address or token shows before the whole file has been sent.
        JsonNode admission = progress()
                .orElseThrow(() -> Problem.of(
                        Problem.Kind.UNAVAILABLE,
                        "No Setpoint answers at " + server + ". Check that it runs, or give its address with --url."));
        if (admission.has("status")) {
            return admission;
        }
        CompletableFuture<HttpResponse<String>> answer = http.sendAsync(
                request("?" + query)
                        .header("Content-Type", "application/octet-stream")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(file))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        while (true) {
            try {
                HttpResponse<String> response = answer.get(POLL_SECONDS, TimeUnit.SECONDS);
                return json(response)
                        .orElseThrow(() -> uncertain(
                                "Something in front of Setpoint answered with HTTP " + response.statusCode() + "."));
            } catch (TimeoutException stillRunning) {
                progress().flatMap(ImportClient::inWords).ifPresent(progress);
            } catch (ExecutionException broken) {
                throw uncertain("The connection to " + server + " broke.");
            }
        }
    }

    private Optional<JsonNode> progress() throws InterruptedException {
        try {
            return json(
                    http.send(request("/progress").timeout(PATIENCE).build(), HttpResponse.BodyHandlers.ofString()));
        } catch (IOException unreachable) {
            return Optional.empty();
        }
    }

    private static Optional<String> inWords(JsonNode progress) {
        return Stream.of(ImportProgress.Phase.values())
                .filter(phase -> Codes.of(phase).equals(progress.path("phase").asText()))
                .findFirst()
                .map(phase -> new ImportProgress(
                                phase,
                                progress.path("done").asInt(),
                                progress.path("total").asInt())
                        .inWords());
    }

    private HttpRequest.Builder request(String tail) {
        try {
            return HttpRequest.newBuilder(URI.create(server + "/api/v1/tenants/" + tenant + "/devices/import" + tail))
                    .header("Authorization", "Bearer " + token.value());
        } catch (IllegalArgumentException malformed) {
            throw Problem.invalid(
                    "--url", Text.quoted(server) + " is not an address. Write it like http://127.0.0.1:8080.");
        }
    }

    private static Optional<JsonNode> json(HttpResponse<String> response) {
        try {
            return Optional.of(JSON.readTree(response.body()))
                    .filter(body -> response.statusCode() == 200
                            ? body.has("phase") || body.has("created")
                            : body.has("status"));
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }

    private static Problem uncertain(String cause) {
        return Problem.of(
                Problem.Kind.UNAVAILABLE,
                cause + " Either all of the file was imported or none of it. It is safe to run this again.");
    }
}
