package dev.setpoint.app.cellular;

import static dev.setpoint.app.rig.Haulier.writes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.Answer;
import dev.setpoint.simulator.gl601.Gl601;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Every command carries the device's password, so losing it loses the device. */
class TruckPasswordTest extends WithTrucks {
    private static final String OLD = "Former_pass1";
    private static final String NEW = "Latter_pass2";

    @Test
    void aChangeWhoseAckIsLostKeepsTheDeviceAndShowsNoPassword() {
        Gl601 truck = withOwnPassword();
        truck.loseNextReply("CFG");

        assertThat(change(truck).json(202).toString()).isEqualTo("{\"status\":\"changing\"}");
        haulier.until(() -> truck.password().equals(NEW));
        truck.dropLine();
        haulier.connect(truck);

        assertThat(status(truck)).isEqualTo("set");
        haulier.configure(truck, CHILLED);
        haulier.untilState(truck, "in_sync");
        assertThat(haulier.commands(truck).findValuesAsText("command")).contains("AT@ITMP=********,,1,2,8,5,0,5,####$");
        String device = "/devices/" + truck.imei();
        assertThat(List.of(
                        device,
                        device + "/commands",
                        device + "/frames",
                        device + "/password",
                        "/audit",
                        "/connections"))
                .allSatisfy(path -> assertThat(customer.api().read(path).toString())
                        .doesNotContainIgnoringCase(OLD, NEW, hex(OLD), hex(NEW)));
        assertThat(haulier.at(truck).post("/console/script", "{}").json(200).toString())
                .doesNotContain(NEW);
    }

    @Test
    void aLostAckIsAlsoSurvivedOnALineThatStaysAndIgnoresWrongPasswords() {
        Gl601 truck = withOwnPassword();
        truck.silentOnWrongPassword(true);
        truck.loseNextReply("CFG");

        change(truck).json(202);
        haulier.until(() -> truck.password().equals(NEW));
        haulier.until(() -> {
            rig.simulation().advanceBy(Duration.ofSeconds(2));
            return status(truck).equals("set");
        });

        haulier.configure(truck, CHILLED);
        haulier.untilState(truck, "in_sync");
    }

    @Test
    void aPasswordThatIsMadeUpIsShownOnce() {
        Gl601 truck = haulier.online(spec -> spec);
        assertThat(status(truck)).isEqualTo("factory");

        String madeUp = haulier.at(truck)
                .post("/password", "{}")
                .json(202)
                .get("password")
                .asText();

        haulier.until(() -> status(truck).equals("set"));
        assertThat(truck.password()).isEqualTo(madeUp);
        assertThat(haulier.at(truck).read("/password").has("password")).isFalse();
    }

    @Test
    void afterAFactoryRestoreTheDeviceGetsItsPasswordAgain() {
        Gl601 truck = withOwnPassword();

        haulier.step();
        truck.factoryRestore();

        haulier.until(() -> truck.password().equals(OLD));
        assertThat(writes(truck, "CFG")).containsExactly(OLD + ",,,,,,,");
    }

    @Test
    void aWrongPasswordFailsWithItsRemedy() {
        Gl601 truck = haulier.parked(spec -> spec.password(OLD));
        haulier.configure(truck, CHILLED);

        truck.connect();

        haulier.untilState(truck, "failed");
        assertThat(haulier.setting(truck, "internalAlarm").get("reason").asText())
                .contains("enter the password");
        assertThat(haulier.at(truck)
                        .send("PATCH", "", "{'password':'no,good$here'}")
                        .problem(422))
                .startsWith("password:")
                .doesNotContain("no,good");
        haulier.at(truck).send("PATCH", "", "{'password':'" + OLD + "'}").json(200);
        reapply();
        haulier.untilState(truck, "in_sync");
        haulier.until(() -> haulier.device(truck).get("firmware").asText().equals("1.2.3"));
        haulier.until(() ->
                haulier.setting(truck, "slot0Sensor").get("evidence").asText().equals("verified"));
    }

    private Gl601 withOwnPassword() {
        Gl601 truck = haulier.switchOn(spec -> spec.password(OLD));
        haulier.register(truck, ",'password':'" + OLD + "'").json(201);
        haulier.connect(truck);
        return truck;
    }

    private Answer change(Gl601 truck) {
        haulier.step();
        return haulier.at(truck).post("/password", "{'password':'" + NEW + "'}");
    }

    private String status(Gl601 truck) {
        return haulier.at(truck).read("/password").get("status").asText();
    }

    private static String hex(String text) {
        return HexFormat.of().formatHex(text.getBytes(StandardCharsets.US_ASCII));
    }
}
