package dev.setpoint.simulator.tts;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.simulator.http.Request;
import dev.setpoint.simulator.http.Router;
import java.util.Collection;

/** The routes under {@code /api/v3}. */
final class Api {
    private Api() {}

    static Router router(Collection<TtsApplication> applications) {
        Access access = new Access(applications);
        Router router = new Router(
                TtsError.NO_ROUTE.response(),
                TtsError.invalid("body", "over 1 MiB").response());
        new DownlinkRoutes(access).addTo(router);
        new DeviceRoutes(access).addTo(router);
        new WebhookRoutes(access).addTo(router);
        router.on("GET /api/v3/applications/{}/rights", access::listRights);
        return router;
    }

    static JsonNode body(Request request) {
        return request.jsonBody()
                .orElseThrow(() -> TtsError.invalid("body", "not a JSON object").refusal());
    }
}
