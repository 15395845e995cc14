package dev.setpoint.simulator.chirpstack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.simulator.Calls;
import dev.setpoint.simulator.http.LoopbackServer;
import dev.setpoint.simulator.server.ApplicationContract;
import java.net.http.HttpResponse;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class ChirpStackTest extends ApplicationContract<ChirpApplication> {
    private static final String QUEUE = "/api/devices/" + EUI + "/queue";

    ChirpStackTest() {
        super(simulation -> simulation.chirpStack().addApplication());
    }

    @Override
    protected HttpResponse<byte[]> push() {
        return rest("POST", QUEUE, "{'queueItem':{'confirmed':true,'fPort':2,'data':'ogk='}}");
    }

    @Test
    void aConfirmedItemIsPendingUntilTheNextUplink() {
        List<String> topics = new CopyOnWriteArrayList<>();
        application.publishTo((topic, json) -> topics.add(topic));
        String item = "1210" + hex(EUI) + "1801" + "2002" + "2a02a209";

        String reply =
                new String(grpc("Enqueue", "0a1a" + item, application.apiKey()).body(), UTF_8);
        passUplinks(1);
        JsonNode listed = Calls.json(rest("GET", QUEUE, "")).at("/result/0");
        passUplinks(1);

        assertThat(reply).contains("\n$" + listed.get("id").asText()).endsWith("grpc-status:0\r\n");
        assertThat(listed.get("isPending").asBoolean()).isTrue();
        assertThat(topics).map(topic -> topic.replaceAll(".*/", "")).containsSubsequence("up", "txack", "ack", "up");
        assertThat(application.queued(EUI)).isEmpty();
    }

    @Test
    void errorsTakeTurnsBetweenHeadersAndTrailers() {
        String request = "0a10" + hex(EUI);

        assertThat(grpc("FlushQueue", request, application.readOnlyKey())
                        .headers()
                        .firstValue("grpc-status"))
                .contains("16");
        assertThat(new String(grpc("GetQueue", request, "wrong").body(), UTF_8)).endsWith("grpc-status:16\r\n");
    }

    @Test
    void anExpiredItemIsLoggedAndAnUnacknowledgedTransmissionStays() {
        rest("POST", QUEUE, "{'queueItem':{'fPort':2,'data':'ogI=','expiresAt':'2026-03-02T08:05:00Z'}}");
        push();
        application.noTransmitAck().always();

        passUplinks(2);

        assertThat(receiver.events()).map(event -> event.path("code").asText()).containsOnlyOnce("EXPIRED");
        assertThat(application.queued(EUI)).containsExactly("A209");
    }

    @Test
    void theIntegrationSteersEventsAndNamesTheirTypeInTheQuery() {
        List<String> targets = new CopyOnWriteArrayList<>();
        String path = "/api/applications/" + application.id() + "/integrations/http";
        try (LoopbackServer hook = new LoopbackServer("hook", 0, exchange -> {
            targets.add(exchange.getRequestURI().toString());
            exchange.sendResponseHeaders(204, -1);
        })) {
            String body = "{'integration':{'eventEndpointUrl':'" + hook.url() + "/in?s=1'}}";
            assertThat(rest("GET", path, "").statusCode()).isEqualTo(404);
            assertThat(rest("POST", path, body).statusCode()).isEqualTo(200);
            assertThat(rest("POST", path, body).statusCode()).isEqualTo(500);
            passUplinks(1);
        }
        assertThat(targets).containsExactly("/in?s=1&event=up");
    }

    @Test
    void aCreatedDeviceIsCountedButListedOnlyWithALimit() {
        String list = "/api/devices?applicationId=" + application.id();
        rest(
                "POST",
                "/api/devices",
                "{'device':{'devEui':'a840410000000002','name':'new','applicationId':'%s','deviceProfileId':'%s'}}"
                        .formatted(application.id(), application.deviceProfileId()));
        rest("POST", "/api/devices/a840410000000002/keys", "{'deviceKeys':{'nwkKey':'" + "ab".repeat(16) + "'}}");

        assertThat(Calls.json(rest("GET", list, ""))).hasToString("{\"totalCount\":2,\"result\":[]}");
        assertThat(Calls.json(rest("GET", list + "&limit=5", "")).findValuesAsText("name"))
                .containsExactly("freezer", "new");
        assertThat(application.nwkKeyOf("A840410000000002")).contains("ab".repeat(16));
    }

    private HttpResponse<byte[]> rest(String method, String path, String body) {
        return Calls.send(
                method, application.restUrl() + path, body, "Authorization", "Bearer " + application.apiKey());
    }

    private HttpResponse<byte[]> grpc(String method, String messageHex, String key) {
        byte[] frame = HexFormat.of().parseHex("00%08x%s".formatted(messageHex.length() / 2, messageHex));
        return Calls.send(
                "POST",
                application.url() + "/api.DeviceService/" + method,
                frame,
                "Authorization",
                "Bearer " + key,
                "Content-Type",
                "application/grpc-web+proto");
    }

    private static String hex(String text) {
        return HexFormat.of().formatHex(text.getBytes(UTF_8));
    }
}
