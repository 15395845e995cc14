package dev.setpoint.simulator.helium;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.simulator.http.Json;
import dev.setpoint.simulator.http.Request;
import dev.setpoint.simulator.http.Response;
import dev.setpoint.simulator.http.Router;
import dev.setpoint.simulator.radio.Downlink;
import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.radio.Payload;
import java.util.List;

/** The routes under {@code /api/v1}. */
final class ConsoleApi {
    private static final int MAX_PORT = 223;
    private static final Payload CLEAR_QUEUE = Payload.of("__clear_downlink_queue__".getBytes(UTF_8));

    private final List<HeliumIntegration> integrations;

    ConsoleApi(List<HeliumIntegration> integrations) {
        this.integrations = integrations;
    }

    Router router() {
        Router router = new Router(error(404, "Not found"));
        router.on("POST " + HeliumIntegration.DOWN_PATH + "{}/{}", this::sendToAll);
        router.on("POST " + HeliumIntegration.DOWN_PATH + "{}/{}/{}", this::sendToOne);
        router.on("GET /api/v1/devices", this::listDevices);
        return router;
    }

    static Response error(int status, String message) {
        ObjectNode json = Json.object();
        json.putObject("errors").putArray("error").add(message);
        return Response.json(status, json);
    }

    private Response sendToAll(Request request) {
        HeliumIntegration integration = integrationInPath(request);
        return send(request, integration, integration.devices().all());
    }

    private Response sendToOne(Request request) {
        HeliumIntegration integration = integrationInPath(request);
        HeliumDevice device = integration
                .devices()
                .withAddress(request.pathPart(2))
                .orElseThrow(() -> error(404, "Device not found").refusal());
        return send(request, integration, List.of(device));
    }

    private static Response send(Request request, HeliumIntegration integration, List<HeliumDevice> devices) {
        JsonNode body = request.jsonBody()
                .orElseThrow(() -> error(400, "Malformed JSON").refusal());
        Payload payload = Json.payload(body.path("payload_raw"))
                .orElseThrow(() -> error(400, "payload_raw must be base64").refusal());
        if (payload.equals(CLEAR_QUEUE)) {
            devices.forEach(HeliumDevice::flush);
            return Response.text(200, "Downlink queue cleared");
        }
        // The Console does not refuse a bad port; it uses port 1.
        int port = body.path("port").isInt() ? body.path("port").asInt() : 1;
        Downlink downlink = new Downlink(
                new Frame(port >= 1 && port <= MAX_PORT ? port : 1, payload),
                body.path("confirmed").booleanValue());
        return integration.push(() -> {
            devices.forEach(device -> device.enqueue(downlink));
            return Response.text(200, "Downlink scheduled");
        });
    }

    private Response listDevices(Request request) {
        String key = request.header("key").orElse("");
        HeliumIntegration integration = integrations.stream()
                .filter(each -> each.apiKey().equals(key))
                .findFirst()
                .orElseThrow(() -> error(401, "Invalid API key").refusal());
        return Response.json(
                200,
                Json.object()
                        .arrayNode()
                        .addAll(integration.devices().all().stream()
                                .map(HeliumDevice::describe)
                                .toList()));
    }

    private HeliumIntegration integrationInPath(Request request) {
        return integrations.stream()
                .filter(each -> each.id().equals(request.pathPart(0)) && each.downlinkKey.equals(request.pathPart(1)))
                .findFirst()
                .orElseThrow(() -> error(404, "Integration not found").refusal());
    }
}
