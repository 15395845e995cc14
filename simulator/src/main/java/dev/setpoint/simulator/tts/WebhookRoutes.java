package dev.setpoint.simulator.tts;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.simulator.http.Json;
import dev.setpoint.simulator.http.Request;
import dev.setpoint.simulator.http.Response;
import dev.setpoint.simulator.http.Router;

/** Reads and writes webhooks. */
final class WebhookRoutes {
    private static final String WEBHOOKS = " /api/v3/as/webhooks/{}";

    private final Access access;

    WebhookRoutes(Access access) {
        this.access = access;
    }

    void addTo(Router router) {
        router.on(
                "GET" + WEBHOOKS,
                request -> Response.json(200, readable(request).list(FieldMask.inQuery(request))));
        router.on(
                "GET" + WEBHOOKS + "/{}",
                request -> Response.json(200, readable(request).get(request.pathPart(1), FieldMask.inQuery(request))));
        router.on("PUT" + WEBHOOKS + "/{}", this::set);
        router.on("DELETE" + WEBHOOKS + "/{}", this::delete);
    }

    private Response set(Request request) {
        Webhooks webhooks = writable(request);
        String id = Ids.requireInRequest("webhook_id", request.pathPart(1));
        JsonNode body = Api.body(request);
        return Response.json(200, webhooks.set(id, body.path("webhook"), FieldMask.inBody(body)));
    }

    private Response delete(Request request) {
        writable(request).delete(request.pathPart(1));
        return Response.json(200, Json.object());
    }

    private Webhooks readable(Request request) {
        return access.require(request, Right.TRAFFIC_READ).webhooks;
    }

    private Webhooks writable(Request request) {
        return access.require(request, Right.SETTINGS_BASIC, Right.TRAFFIC_READ, Right.TRAFFIC_DOWN_WRITE).webhooks;
    }
}
