package dev.setpoint.simulator.tts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.simulator.Calls;
import dev.setpoint.simulator.Receiver;
import dev.setpoint.simulator.server.ApplicationContract;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;

class AdministrationTest extends ApplicationContract<TtsApplication> {
    private static final String DEVICES = "/applications/cold-chain/devices";
    private static final String NEW_EUI = "A840410000000002";

    AdministrationTest() {
        super(simulation -> simulation.thingsStack().addApplication("cold-chain"));
    }

    @Override
    protected HttpResponse<byte[]> push() {
        return call(
                "POST",
                "/as" + DEVICES + "/freezer/down/push",
                "{'downlinks':[{'f_port':2,'frm_payload':'ogk=','confirmed':true}]}");
    }

    @Test
    void aKeyDoesOnlyWhatItsRightsAllow() {
        String bearer = "Bearer " + application.keyWith("TRAFFIC_READ");
        String url = application.url() + "/api/v3/applications/cold-chain";

        assertThat(Calls.json(Calls.send("GET", url + "/rights", "", "Authorization", bearer)))
                .hasToString("{\"rights\":[\"RIGHT_APPLICATION_TRAFFIC_READ\"]}");
        assertThat(Calls.send("GET", url + "/devices", "", "Authorization", bearer)
                        .statusCode())
                .isEqualTo(403);
    }

    @Test
    void devicesArePagedAndNameTheirCluster() {
        application.addIdleDevices(100);
        application.moveDevicesToCluster("nam1.invalid");

        var page = call("GET", DEVICES + "?page=2&field_mask=name,network_server_address", "");

        assertThat(page.headers().firstValue("X-Total-Count")).contains("101");
        assertThat(Calls.json(page).findValuesAsText("network_server_address")).containsExactly("nam1.invalid");
        assertThat(push().statusCode()).isEqualTo(404);
    }

    @Test
    void aRegistrationThatFailsHalfwayLeavesEntriesUntilEachIsDeleted() {
        String body =
                "{'end_device':{'ids':{'device_id':'new','dev_eui':'%s','join_eui':'A840410000000100'},'root_keys':{'app_key':{'key':'%s'}}},'field_mask':{'paths':['root_keys.app_key.key']}}"
                        .formatted(NEW_EUI, "AB".repeat(16));
        call("POST", DEVICES, body);
        call("PUT", "/js" + DEVICES + "/new", body);
        assertThat(call("PUT", "/ns" + DEVICES + "/new", body).statusCode()).isEqualTo(400);
        assertThat(application.appKeyOf(NEW_EUI)).contains("AB".repeat(16));

        call("DELETE", "/js" + DEVICES + "/new", "");
        assertThat(application.isRegistered(NEW_EUI)).isTrue();
        call("DELETE", DEVICES + "/new", "");
        assertThat(application.isRegistered(NEW_EUI)).isFalse();
    }

    @Test
    void aWebhookGetsTheEventsThatItNamesUntilItIsDisabled() {
        call(
                "PUT",
                "/as/webhooks/cold-chain/mine",
                "{'webhook':{'base_url':'%s','format':'json','headers':{'Authorization':'%s'},'downlink_ack':{},'uplink_message':{}},'field_mask':{'paths':['base_url','format','headers','downlink_ack']}}"
                        .formatted(receiver.url(), Receiver.SECRET));
        receiver.clear();

        push();
        passUplinks(2);
        application.disableWebhook("mine");
        push();
        passUplinks(2);

        assertThat(receiver.types()).containsExactly(TtsEventType.DOWNLINK_ACK);
        assertThat(Calls.json(call("GET", "/as/webhooks/cold-chain?field_mask=health_status", ""))
                        .findValues("unhealthy"))
                .hasSize(1);
    }

    private HttpResponse<byte[]> call(String method, String path, String body) {
        return Calls.send(
                method, application.url() + "/api/v3" + path, body, "Authorization", "Bearer " + application.apiKey());
    }
}
