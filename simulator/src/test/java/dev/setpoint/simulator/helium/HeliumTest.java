package dev.setpoint.simulator.helium;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.simulator.Calls;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.server.ApplicationContract;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;

class HeliumTest extends ApplicationContract<HeliumIntegration> {
    private static final String DOWNLINK = "{'payload_raw':'ogk=','port':2,'confirmed':true}";

    HeliumTest() {
        super(simulation -> simulation.helium().addIntegration());
    }

    @Override
    protected HttpResponse<byte[]> push() {
        return Calls.send("POST", receiver.events().get(0).get("downlink_url").asText(), DOWNLINK);
    }

    @Test
    void withoutADeviceInTheUrlEveryDeviceGetsTheDownlink() {
        simulation.add(application, Lht65n.withEui("A840410000000002"));

        push();
        Calls.send("POST", application.downlinkUrl().toString(), DOWNLINK);

        assertThat(application.queued(EUI)).hasSize(2);
        assertThat(application.queued("A840410000000002")).hasSize(1);
    }

    @Test
    void theDeviceListNeedsTheKey() {
        String url = application.url() + "/api/v1/devices";

        assertThat(Calls.json(Calls.send("GET", url, "", "key", application.apiKey()))
                        .findValuesAsText("dev_eui"))
                .containsExactly(EUI);
        assertThat(Calls.send("GET", url, "", "key", "wrong").statusCode()).isEqualTo(401);
    }
}
