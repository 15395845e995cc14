package dev.setpoint.app.servers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.Hosted;
import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.simulator.chirpstack.ChirpApplication;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass(name = "{0}")
@EnumSource(
        names = {"CHIRPSTACK", "CHIRPSTACK_REST"},
        value = Hosted.Way.class)
class ChirpStackTrapsTest extends OnSharedRig {
    private static final String TEN_MINUTES = "01000258";

    @Parameter
    Hosted.Way way;

    private Hosted hosted;
    private ChirpApplication application;

    @BeforeEach
    void connect() {
        hosted = Hosted.on(way, rig, customer, "");
        application = (ChirpApplication) hosted.application();
    }

    private Lht65n joinedSensor() {
        assertThat(hosted.api().post("/webhook", "").status()).isEqualTo(204);
        Lht65n sensor = hosted.install();
        rig.run(Duration.ofMinutes(5));
        return sensor;
    }

    private void desireTenMinutes() {
        customer.rollOut("{'uplinkInterval':600}");
        rig.run(Duration.ZERO);
    }

    @Test
    void whatAJoinWipedIsQueuedAgainAtOnce() {
        application.flushQueueOnActivate(true);
        Lht65n sensor = joinedSensor();
        desireTenMinutes();

        sensor.reboot();
        rig.run(Duration.ofMinutes(3));

        assertThat(application.accepted(sensor.devEui()))
                .filteredOn(TEN_MINUTES::equals)
                .hasSize(2);
        runUntilState(sensor, "in_sync");
    }

    @Test
    void whatAJoinWipedMayHaveGoneOutAndSoUsesTheAllowance() {
        application.flushQueueOnActivate(true);
        hosted.change("'dailyDownlinkLimit':1");
        Lht65n sensor = joinedSensor();
        desireTenMinutes();
        application.faults().eventLoss().always();
        rig.run(Duration.ofMinutes(20));
        application.faults().eventLoss().never();

        sensor.reboot();
        rig.run(Duration.ofHours(1));

        assertThat(sensor.downlinks()).hasSize(1);
    }

    @Test
    void aNackIsFinalSoSetpointSendsAgain() {
        Lht65n sensor = joinedSensor();
        sensor.radio().downlinkLoss().next(1);
        desireTenMinutes();

        runUntilState(sensor, "in_sync");

        assertThat(application.accepted(sensor.devEui())).containsExactly(TEN_MINUTES, TEN_MINUTES);
    }

    @Test
    void afterAGatewaysFailureTheItemStaysQueuedAndIsNotDoubled() {
        Lht65n sensor = joinedSensor();
        application.gatewayFailure().next(1);
        desireTenMinutes();

        runUntilState(sensor, "in_sync");

        assertThat(application.accepted(sensor.devEui())).containsExactly(TEN_MINUTES);
    }

    @Test
    void aGatewayThatNeverConfirmsDoesNotRepeatACommandForEver() {
        Lht65n sensor = joinedSensor();
        application.noTransmitAck().always();
        desireTenMinutes();

        rig.run(Duration.ofHours(5));

        assertThat(customer.state(sensor)).isEqualTo("in_sync");
        assertThat(application.queued(sensor.devEui())).isEmpty();
    }

    @Test
    void anOlderServerThatIgnoresNewerMembersStillReplacesACommand() {
        application.ignoreNewerMembers(true);
        Lht65n sensor = joinedSensor();
        customer.rollOut("{'uplinkInterval':1800}");
        rig.run(Duration.ZERO);

        desireTenMinutes();

        assertThat(application.queued(sensor.devEui())).containsExactly(TEN_MINUTES);
    }

    @Test
    void aDeviceThatItDoesNotKnowStopsNoOther() {
        customer.api()
                .post(
                        "/devices",
                        "{'id':'A840410000000000','model':'LHT65N','firmware':'1.4.1','connection':'%s'}"
                                .formatted(hosted.connection().get("id").asText()))
                .json(201);
        Lht65n sensor = joinedSensor();

        desireTenMinutes();

        assertThat(hosted.api().read("").get("trouble").isNull()).isTrue();
        assertThat(application.queued(sensor.devEui())).containsExactly(TEN_MINUTES);
        assertThat(customer.api().get("/devices/A840410000000000/commands").body())
                .contains("ChirpStack has no device");
    }

    @Test
    void anExistingIntegrationIsLeftAlone() {
        application.addIntegrationFromOtherSoftware("https://datacake.example/hook");

        assertThat(hosted.api().post("/webhook", "").problem(409)).contains("leaves it alone");

        assertThat(hosted.faultsFound()).singleElement().asString().startsWith("events failed");
        assertThat(application.integrationUrls()).containsExactly("https://datacake.example/hook");
    }

    @Test
    void itsOwnIntegrationIsRenewedAndTheTestChangesNothing() {
        hosted.faultsFound();
        assertThat(application.integrationUrls()).isEmpty();
        joinedSensor();

        assertThat(hosted.api().post("/webhook", "").status()).isEqualTo(204);

        assertThat(hosted.faultsFound()).isEmpty();
        assertThat(application.integrationUrls())
                .containsExactly(hosted.connection().get("webhookUrl").asText());
    }

    @Test
    void theTestNamesAReadOnlyKey() {
        hosted.change("'apiKey':'" + application.readOnlyKey() + "'");

        assertThat(hosted.faultsFound())
                .contains("rights failed: The API key is read-only. Create one in ChirpStack that is not.");
    }

    @Test
    void devicesAreListedToTheLastPage() {
        application.addIdleDevices(1203);

        assertThat(hosted.api().read("/devices").get("total").asInt()).isEqualTo(1203);
    }

    @Test
    void theAppKeyGoesInAsTheNetworkKeyAndADuplicateIsNamed() {
        String eui = way == Hosted.Way.CHIRPSTACK ? "A84041EE00000001" : "A84041EE00000002";
        String device = ThingsStackSetUpTest.NEW_DEVICE.formatted(
                eui, hosted.api().read("/profiles").at("/items/0/id").asText());

        hosted.api().post("/devices", device).json(201);

        assertThat(application.nwkKeyOf(eui)).contains("0123456789abcdef0123456789abcdef");
        customer.api().send("DELETE", "/devices/" + eui, "");
        assertThat(hosted.api().post("/devices", device).problem(502)).contains("has this DevEUI already");
        assertThat(application.nwkKeyOf(eui)).isPresent();
    }
}
