package dev.setpoint.app.servers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Hosted;
import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.tts.TtsApplication;
import java.net.URI;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ThingsStackSetUpTest extends OnSharedRig {
    private static final String EUI = "A84041EE00000001";
    private static final String APP_KEY = "0123456789ABCDEF0123456789ABCDEF";
    static final String NEW_DEVICE =
            "{'id':'%s','model':'LHT65N','joinEui':'A840410000000100','appKey':'" + APP_KEY + "','profile':'%s'}";

    private Hosted hosted;
    private TtsApplication application;

    @BeforeEach
    void connect() {
        hosted = Hosted.on(Hosted.Way.TTS, rig, customer, "");
        application = (TtsApplication) hosted.application();
    }

    private void installWebhook() {
        assertThat(hosted.api().post("/webhook", "").status()).isEqualTo(204);
    }

    @Test
    void itsOwnWebhookIsAddedBesideOthersAndBringsEvents() {
        application.addWebhookFromOtherSoftware("datacake");
        assertThat(hosted.faultsFound()).singleElement().asString().contains("no webhook that leads to");

        installWebhook();
        installWebhook();

        Lht65n sensor = hosted.install();
        customer.rollOut("{'uplinkInterval':600}");
        runUntilState(sensor, "in_sync");
        assertThat(application.webhookIds()).hasSize(2).contains("datacake");
        assertThat(hosted.faultsFound()).isEmpty();
    }

    @Test
    void aWebhookThatTheServerDisabledIsNoticedAndTurnedOnAgain() {
        installWebhook();
        hosted.install();
        rig.run(Duration.ofMinutes(5));
        application.disableWebhook(application.webhookIds().get(0));
        rig.run(Duration.ofMinutes(40));

        rig.core()
                .useCases()
                .diagnosis()
                .checkQuietWebhooks(URI.create(rig.anonymous().base()));

        assertThat(hosted.api().read("").get("eventTrouble").asText()).contains("has disabled the webhook");
        installWebhook();
        assertThat(hosted.faultsFound()).isEmpty();
    }

    @Test
    void theTestNamesEachMissingRight() {
        hosted.change("'apiKey':'" + application.keyWith("DEVICES_READ") + "'");

        assertThat(hosted.faultsFound())
                .anyMatch(fault -> fault.matches("rights failed.*Write downlink application traffic.*"))
                .anyMatch(fault -> fault.matches("rights warning.*cannot create its webhook."))
                .hasSize(5);
        assertThat(hosted.api().post("/webhook", "").problem(409)).contains("lacks the right");
    }

    @Test
    void theTestNamesAWrongClusterAndAnUnknownApplication() {
        installWebhook();
        application.addIdleDevices(1);
        application.moveDevicesToCluster("nam1.example");
        assertThat(hosted.faultsFound())
                .singleElement()
                .asString()
                .startsWith("cluster failed")
                .contains("nam1.example");

        hosted.change("'applicationId':'elsewhere'");

        assertThat(hosted.faultsFound()).singleElement().asString().startsWith("application failed");
    }

    @Test
    void devicesAreListedToTheLastPage() {
        application.addIdleDevices(1203);

        assertThat(hosted.api().read("/devices").get("total").asInt()).isEqualTo(1203);
    }

    @Test
    void aDeviceIsRegisteredWholeOrNotAtAllAndItsKeyIsNotKept() {
        String device = NEW_DEVICE.formatted(EUI, "EU_863_870_TTN");
        application.registrationFailure().next(1);
        assertThat(hosted.api().post("/devices", device).problem(502)).endsWith("The device was not registered.");
        assertThat(application.isRegistered(EUI)).isFalse();
        assertThat(customer.api().get("/devices/" + EUI).status()).isEqualTo(404);

        JsonNode registered = hosted.api().post("/devices", device).json(201);

        assertThat(application.isFullyRegistered(EUI)).isTrue();
        assertThat(application.appKeyOf(EUI).orElseThrow()).isEqualToIgnoringCase(APP_KEY);
        assertThat(registered + customer.api().get("/audit").body()).doesNotContainIgnoringCase(APP_KEY);
    }
}
