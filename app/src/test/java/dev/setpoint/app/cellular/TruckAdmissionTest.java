package dev.setpoint.app.cellular;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.Haulier;
import dev.setpoint.simulator.gl601.Gl601;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The protocol proves nothing about its sender, so the register and the source address decide. */
class TruckAdmissionTest extends WithTrucks {
    @Test
    void aFrameFromAnotherNetworkGetsNothingAndStoresNothing() {
        haulier.allowOnly("10.20.0.0/16");
        Gl601 truck = haulier.parked(spec -> spec);
        haulier.configure(truck, CHILLED);

        truck.connect();

        haulier.until(() -> !truck.isConnected());
        assertThat(truck.received()).isEmpty();
        assertThat(haulier.device(truck).get("lastSeen").isNull()).isTrue();
        assertThat(haulier.at(truck).read("/frames").get("items")).isEmpty();
        assertThat(haulier.readings(truck)).isEmpty();

        haulier.allowOnly("127.0.0.1");
        haulier.connect(truck);
        haulier.untilState(truck, "in_sync");
    }

    @Test
    void anOpenLineGetsNoCommandOnceItsNetworkIsTakenOffTheList() {
        Gl601 truck = haulier.online(spec -> spec);

        haulier.allowOnly("10.20.0.0/16");
        haulier.configure(truck, CHILLED);

        haulier.until(() -> !truck.isConnected());
        assertThat(Haulier.writes(truck, "ITMP")).isEmpty();
    }

    @Test
    void anUnknownImeiIsHungUpOnAndNotDiscovered() {
        Gl601 stranger = haulier.switchOn(spec -> spec);

        stranger.connect();

        haulier.until(() -> !stranger.isConnected());
        assertThat(stranger.received()).isEmpty();
        assertThat(customer.api().read("/discovered").get("items")).isEmpty();
    }

    @Test
    void anImeiBelongsToOneTenantUntilThatOneRemovesIt() {
        Gl601 truck = haulier.parked(spec -> spec);
        Haulier rival = new Haulier(rig, rig.newCustomer());

        assertThat(rival.register(truck, "").problem(409))
                .contains("another tenant")
                .doesNotContain(customer.id());
        assertThat(rival.at(truck).get("").status()).isEqualTo(404);

        assertThat(haulier.at(truck).send("DELETE", "", "").status()).isEqualTo(204);
        rival.register(truck, "").json(201);
        rival.connect(truck);
        assertThat(rival.readings(truck)).isNotEmpty();
    }

    @Test
    void modelsAndConnectionsOfDifferentKindsDoNotMix() {
        String device = "{'id':'%s','model':'%s','connection':'%s'}";

        assertThat(customer.api()
                        .post("/devices", device.formatted("861234059999999", "GL601", customer.connectionId()))
                        .problem(422))
                .contains("cellular");
        assertThat(customer.api()
                        .post("/devices", device.formatted("A840410000000001", "LHT65N", haulier.connectionId()))
                        .problem(422))
                .contains("LHT65N");
        assertThat(customer.api()
                        .post("/connections", "{'name':'APN','kind':'cellular','allowedSources':[]}")
                        .problem(422))
                .startsWith("allowedSources:");
        assertThat(List.of("/test", "/webhook", "/webhook-secret"))
                .allSatisfy(route -> assertThat(customer.api()
                                .post("/connections/" + haulier.connectionId() + route, "")
                                .status())
                        .isEqualTo(409));
    }

    @Test
    void aCommandOutlivesARestartOfSetpoint() {
        Gl601 truck = haulier.online(spec -> spec);

        rig.restart();
        haulier.configure(truck, CHILLED);
        haulier.until(() -> !truck.isConnected());
        haulier.connect(truck);

        haulier.untilState(truck, "in_sync");
    }
}
