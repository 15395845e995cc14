package dev.setpoint.app.notification;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.simulator.http.StubServer;
import java.time.Instant;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ForwardingTest extends WithReceivers {
    private static final String OTHER = "A840410000000002";
    private static final String AT_DATACAKE = "0b0e7c1a-52f3-4c5e-9d53-1f6f3c0a9e11";

    @Test
    void theReadingsOfChosenDevicesGoToAUrlInOneBatch() {
        customer.register(OTHER, ",'name':'Van','tags':{'site':'north'}");
        report(OTHER, 1);
        String forward = hook("readings", ",'authorization':'Bearer abc','selector':{'tags':{'site':'north'}}");

        report(OTHER, 4.25);
        Instant first = rig.simulation().now();
        report(FRIDGE, 5);
        report(OTHER, 6);
        rig.catchUp();
        assertThat(web.requests).isEmpty();
        pass(1);

        assertThat(web.requests)
                .singleElement()
                .satisfies(request ->
                        assertThat(request.headers().getFirst("Authorization")).isEqualTo("Bearer abc"));
        assertThat(posted(0).findValues("probeTemperature"))
                .extracting(JsonNode::asDouble)
                .containsExactly(4.25, 6.0);
        assertThat(posted(0).at("/readings/0").toString())
                .startsWith("{\"device\":\"%s\",\"name\":\"Van\",\"slot\":null,\"at\":\"%s\",\"late\":false,"
                        .formatted(OTHER, first));

        change(forward, "'enabled':false");
        report(OTHER, 7);
        pass(1);
        assertThat(web.requests).hasSize(1);
    }

    @Test
    void datacakeGetsTheDevicesThatHaveItsIdAndOneThatItLacksHoldsUpNoOther() {
        String datacake =
                destination("'name':'Datacake','kind':'datacake','url':'" + web.url("/") + "','authorization':'abc'");
        assertThat(api.post("/destinations/" + datacake + "/test", "").problem(409))
                .contains("tag \"datacake\"");
        customer.register(OTHER, ",'tags':{'datacake':'" + AT_DATACAKE + "'}");
        customer.register("A840410000000003", ",'tags':{'datacake':'" + new UUID(1, 1) + "'}");
        web.answer(404, "");

        report("A840410000000003", 3);
        report(FRIDGE, 5);
        report(OTHER, 4.25);
        long seconds = rig.simulation().now().getEpochSecond();
        pass(1);

        assertThat(log().findValuesAsText("status")).containsExactly("delivered", "failed");
        StubServer.Request call = web.requests.get(1);
        assertThat(call.line()).isEqualTo("POST /v1/devices/" + AT_DATACAKE + "/record/?batch=true");
        assertThat(call.headers().getFirst("Authorization")).isEqualTo("Token abc");
        assertThat(call.body())
                .contains("{\"field\":\"PROBE_TEMPERATURE\",\"value\":4.25,\"timestamp\":\"" + seconds + "\"}");

        api.post("/destinations/" + datacake + "/test", "").json(200);
        assertThat(web.requests.get(2).body()).isEqualTo("[]");
    }
}
