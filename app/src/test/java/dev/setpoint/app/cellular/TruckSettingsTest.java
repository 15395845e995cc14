package dev.setpoint.app.cellular;

import static dev.setpoint.app.rig.Haulier.writes;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.simulator.gl601.Gl601;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A GL601's settings, from the API to the device and back. */
class TruckSettingsTest extends WithTrucks {
    private static final String SLOT_3 =
            "'slot3Sensor':{'mode':'wth301','mac':'78:05:41:2a:9c:0e'},'slot3Temperature':{'low':2,'high':8},'slot3Humidity':{'low':30,'high':70}";

    @Test
    void commandsWaitForTheTruckAndOnlySlotsThatDifferAreWritten() {
        Gl601 truck = haulier.parked(spec -> spec);
        truck.sms("AT@ETH=gl601###,0,32,AABBCCDDEEFF,1,-25,-15,2,0,,,,,,5,0001$");
        String rollout = haulier.configure(
                        truck,
                        "{'internalAlarm':{'low':-10,'high':65,'repeatSeconds':300},'slot0Sensor':{'mode':'wms301','mac':'aa-bb-cc-dd-ee-ff'},'slot0Temperature':{'low':-25,'high':-15},'slot9Sensor':{'mode':'off'},"
                                + SLOT_3 + "}")
                .get("id")
                .asText();
        rig.run(Duration.ofMinutes(30));
        assertThat(haulier.setting(truck, "internalAlarm").get("cause").asText())
                .isEqualTo("awaiting_connection");

        haulier.connect(truck);

        haulier.untilState(truck, "in_sync");
        assertThat(writes(truck, "ITMP")).containsExactly(",1,-10,65,5,300,5");
        assertThat(writes(truck, "ETH")).containsExactly("3,33,7805412A9C0E,1,2,8,2,0,1,30,70,2,0,5");
        assertThat(haulier.setting(truck, "slot3Humidity").get("evidence").asText())
                .isEqualTo("verified");
        assertThat(haulier.device(truck).get("firmware").asText()).isEqualTo("1.2.3");
        rig.run(Duration.ofMinutes(1));
        assertThat(customer.api().read("/rollouts/" + rollout).get("state").asText())
                .isEqualTo("completed");
    }

    @Test
    void anAckIsDeliveryAndNineFramesOfTenProveNothing() {
        Gl601 truck = haulier.online(spec -> spec);
        truck.dropEthFrame(10);

        haulier.configure(truck, "{" + SLOT_3 + "}");
        haulier.until(() ->
                haulier.setting(truck, "slot3Sensor").get("evidence").asText().equals("delivered"));
        haulier.until(() -> {
            rig.simulation().advanceBy(Duration.ofSeconds(5));
            return haulier.commands(truck).findValuesAsText("status").contains("unanswered");
        });

        assertThat(truck.slot(3)).contains(MAC);
        assertThat(haulier.setting(truck, "slot3Sensor").get("evidence").asText())
                .isNotEqualTo("verified");
        assertThat(haulier.device(truck).get("state").asText()).isEqualTo("unconfirmed");
    }

    @Test
    void aWriteThatIsAcknowledgedAndNotStoredIsDrift() {
        Gl601 truck = haulier.online(spec -> spec);
        truck.ignoreWrites(true);

        haulier.configure(truck, CHILLED);

        haulier.untilState(truck, "drifted");
        assertThat(haulier.setting(truck, "internalAlarm").get("cause").asText())
                .isEqualTo("ignored");
    }

    @Test
    void theOtherFormOfTheSlotQueryIsTriedAfterARefusal() {
        Gl601 truck = haulier.parked(spec -> spec);
        truck.refuseTwoFieldEthQuery(true);
        haulier.configure(truck, "{" + SLOT_3 + "}");

        haulier.connect(truck);

        haulier.untilState(truck, "in_sync");
    }

    @Test
    void aChangeBySmsIsFoundByThePeriodicReadBack() {
        Gl601 truck = chilledTruck();
        truck.sms("AT@ITMP=gl601###,,,,25,,,,0001$");

        haulier.drive(truck, Duration.ofMinutes(370));

        haulier.untilState(truck, "drifted");
        JsonNode group = customer.api().read("/drift").at("/items/0");
        assertThat(group.get("cause").asText()).isEqualTo("changed");
        assertThat(group.at("/reported/high").asInt()).isEqualTo(25);
        assertThat(writes(truck, "ITMP")).hasSize(1);

        reapply();
        haulier.untilState(truck, "in_sync");
        assertThat(truck.internalAlarm().get(3)).isEqualTo("8");
    }

    @Test
    void aFactoryRestoreIsDriftThatReapplyingRepairs() {
        Gl601 truck = chilledTruck();
        haulier.configure(truck, "{" + SLOT_3 + "}");
        haulier.untilState(truck, "in_sync");

        haulier.step();
        truck.factoryRestore();

        haulier.untilState(truck, "drifted");
        assertThat(List.of("internalAlarm", "slot3Sensor"))
                .allSatisfy(key -> assertThat(
                                haulier.setting(truck, key).get("cause").asText())
                        .isEqualTo("reset"));
        reapply();
        haulier.untilState(truck, "in_sync");
        assertThat(String.join(",", truck.slot(3))).isEqualTo("3,33,7805412A9C0E,1,2,8,2,0,1,30,70,2,0,5");
    }

    @Test
    void afterAFirmwareUpdateTheSettingsAreProvenAnew() {
        Gl601 truck = chilledTruck();

        haulier.step();
        truck.upgrade("GL601R01A03V01");

        haulier.until(() -> haulier.device(truck).get("firmware").asText().equals("1.3.1"));
        haulier.untilState(truck, "in_sync");
        assertThat(Instant.parse(haulier.setting(truck, "internalAlarm")
                        .get("reportedAt")
                        .asText()))
                .isAfterOrEqualTo(rig.simulation().now());
    }

    @Test
    void oneRolloutOfThresholdsServesTrucksWithDifferentSensors() {
        Gl601 first = haulier.online(spec -> spec);
        Gl601 second = haulier.parked(spec -> spec);
        Gl601 bare = haulier.online(spec -> spec);
        haulier.configure(first, "{'slot0Sensor':{'mode':'wth301','mac':'111111111111'}}");
        second.sms("AT@ETH=gl601###,0,80,222222222222,,,,,,,,,,,,0001$");
        haulier.connect(second);
        haulier.untilState(first, "in_sync");

        haulier.step();
        customer.rollOut("{'slot0Temperature':{'low':-25,'high':-15}}");

        haulier.untilState(first, "in_sync");
        haulier.untilState(second, "in_sync");
        assertThat(first.slot(0)).startsWith("0", "33", "111111111111", "1", "-25", "-15");
        assertThat(second.slot(0)).startsWith("0", "80", "222222222222", "1", "-25", "-15");
        assertThat(writes(bare, "ETH")).isEmpty();
        assertThat(haulier.setting(bare, "slot0Temperature").get("cause").asText())
                .isEqualTo("not_applicable");
        assertThat(refusal("{'slot0Sensor':{'mode':'wth301','mac':'111111111111'}}"))
                .contains("belongs to one device");
    }

    @Test
    void aSlotAndItsAlarmAreSwitchedOffInOneRequest() {
        Gl601 truck = haulier.online(spec -> spec);
        haulier.configure(truck, "{" + SLOT_3 + "}");
        haulier.untilState(truck, "in_sync");

        haulier.configure(truck, "{'slot3Sensor':{'mode':'off'},'slot3Temperature':{'enabled':false}}");

        haulier.untilState(truck, "in_sync");
        assertThat(truck.slot(3)).startsWith("3", "0");
    }

    @Test
    void whatTheDeviceCannotHoldIsRefusedByField() {
        haulier.parked(spec -> spec);

        assertThat(refusal("{'internalAlarm':{'low':8,'high':8}}")).contains("internalAlarm", "below");
        assertThat(refusal("{'internalAlarm':{'low':2.5,'high':8}}")).contains("internalAlarm.low");
        assertThat(refusal("{'slot1Temperature':{'repeatSeconds':29}}")).contains("slot1Temperature.repeatSeconds");
        assertThat(refusal("{'slot1Sensor':{'mode':'wth301','mac':'78:05'}}")).contains("slot1Sensor.mac");
        assertThat(refusal(
                        "{'slot1Sensor':{'mode':'eddystone','mac':'" + MAC + "'},'slot1Humidity':{'low':1,'high':9}}"))
                .contains("slot1Humidity:", "no humidity");
    }

    private String refusal(String settings) {
        return customer.api()
                .post("/rollouts", "{'selector':{'all':true},'settings':" + settings + "}")
                .problem(422);
    }
}
