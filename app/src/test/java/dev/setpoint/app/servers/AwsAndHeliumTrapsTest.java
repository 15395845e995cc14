package dev.setpoint.app.servers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Hosted;
import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.simulator.aws.AwsAccount;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class AwsAndHeliumTrapsTest extends OnSharedRig {
    private Hosted connect(Hosted.Way way) {
        return Hosted.on(way, rig, customer, "").withWebhook();
    }

    @Test
    void theDestinationsConfirmationIsShownAndNotFetched() {
        Hosted hosted = connect(Hosted.Way.AWS);
        AwsAccount account = (AwsAccount) hosted.application();

        String token = account.sendDestinationConfirmation();
        rig.run(Duration.ofMinutes(1));

        assertThat(hosted.api().read("").get("confirmationToken").asText()).isEqualTo(token);
        assertThat(customer.apiAs("operator").get("/connections").body()).doesNotContain(token);
        assertThat(account.enableUrlWasFetched()).isFalse();
        assertThat(hosted.api().post("/webhook", "").problem(409)).contains("Add an HTTPS action");
    }

    @Test
    void whatLeftAwsQueueUnacknowledgedIsNotTakenForDelivered() {
        Hosted hosted = connect(Hosted.Way.AWS);
        Lht65n sensor = hosted.install();
        rig.run(Duration.ofMinutes(5));
        sensor.radio().downlinkLoss().always();
        customer.rollOut("{'uplinkInterval':600}");

        rig.run(Duration.ofHours(3));

        assertThat(customer.setting(sensor, "uplinkInterval").get("evidence").asText())
                .isNotEqualTo("delivered");
        sensor.radio().downlinkLoss().never();
        runUntilState(sensor, "in_sync");
    }

    @Test
    void awsDevicesAreListedToTheLastPage() {
        Hosted hosted = connect(Hosted.Way.AWS);
        ((AwsAccount) hosted.application()).addIdleDevices(603);

        assertThat(hosted.api().read("/devices").get("total").asInt()).isEqualTo(603);
    }

    @Test
    void heliumReachesOneDeviceAndItsEvidenceSaysThatNoDeliveryIsReported() {
        Hosted hosted = connect(Hosted.Way.HELIUM);
        Lht65n sensor = hosted.install();
        Lht65n bystander = hosted.install();
        rig.run(Duration.ofMinutes(5));
        customer.api()
                .post("/rollouts", "{'selector':{'devices':['" + sensor.devEui() + "']},'settings':{'ledAlarm':true}}")
                .json(201);

        rig.run(Duration.ofHours(2));

        JsonNode setting = customer.setting(sensor, "ledAlarm");
        assertThat(setting.get("state").asText()).isEqualTo("unconfirmed");
        assertThat(setting.get("evidence").asText()).isEqualTo("none");
        assertThat(setting.get("reason").asText()).containsIgnoringCase("reports no");
        assertThat(sensor.downlinks()).hasSize(1);
        assertThat(bystander.downlinks()).isEmpty();
        assertThat(hosted.api().get("").body()).doesNotContain("/down/");
    }
}
