package dev.setpoint.app.cellular;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Answer;
import dev.setpoint.simulator.gl601.Gl601;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A truck that cannot dial in gets its commands by SMS, and its replies are pasted. */
class TruckConsoleTest extends WithTrucks {
    private static final String PASSWORD = "Only_by_sms1";

    private Gl601 truck;

    @BeforeEach
    void parkATruck() {
        truck = haulier.parked(spec -> spec.password(PASSWORD));
        haulier.configure(
                truck,
                "{'internalAlarm':{'low':2,'high':8},'slot1Sensor':{'mode':'wms301','mac':'" + MAC
                        + "'},'slot1Temperature':{'low':-25,'high':-15}}");
        rig.run(Duration.ofMinutes(1));
    }

    @Test
    void theScriptAndItsRepliesBringItIntoSync() {
        JsonNode read = paste(runScript()).json(200);

        assertThat(read.get("unread")).isEmpty();
        haulier.untilState(truck, "in_sync");
        assertThat(haulier.setting(truck, "slot1Temperature").get("evidence").asText())
                .isEqualTo("verified");
        assertThat(read + customer.api().get("/audit").body()).doesNotContain(PASSWORD);
    }

    @Test
    void aPasteThatLacksAFrameProvesNoSlot() {
        JsonNode read = paste(runScript().replaceFirst("\\+QRY:ETH,[^$]*,10,7,[^$]*\\$", ""))
                .json(200);

        assertThat(read.get("unread").toString()).contains("lacks frame 7 of 10");
        assertThat(read.get("settings").fieldNames()).toIterable().containsExactly("internalAlarm");
        assertThat(haulier.setting(truck, "slot1Sensor").get("evidence").asText())
                .isEqualTo("none");
    }

    @Test
    void anotherTrucksRepliesAreRefused() {
        assertThat(paste(runScript().replace(truck.imei(), "861234059999999")).problem(422))
                .contains("861234059999999");
    }

    @Test
    void valuesThatNobodyCanAskForAreShownAsDriftAndCannotBeAccepted() {
        String replies = runScript();
        paste(replies).json(200);
        haulier.step();

        paste(replies.replace(",1,32," + MAC + ",1,-25,", ",1,34," + MAC + ",1,,"))
                .json(200);

        assertThat(haulier.setting(truck, "slot1Sensor").at("/reported/mode").asText())
                .isEqualTo("type 34");
        assertThat(haulier.setting(truck, "slot1Temperature")
                        .at("/reported/low")
                        .asText())
                .isEqualTo("unreadable");
        assertThat(customer.api().read("/drift").findValuesAsText("setting"))
                .containsExactlyInAnyOrder("slot1Sensor", "slot1Temperature");
        assertThat(List.of("slot1Sensor", "slot1Temperature"))
                .allSatisfy(key -> assertThat(customer.api()
                                .post("/drift/accept", "{'selector':{'all':true},'setting':'" + key + "'}")
                                .status())
                        .isIn(409, 422));
    }

    private String runScript() {
        return haulier.at(truck)
                .post("/console/script", "{'extras':{'password':'" + PASSWORD + "'}}")
                .json(200)
                .get("script")
                .asText()
                .lines()
                .map(line -> line + "\n" + truck.sms(line) + "\n")
                .collect(joining());
    }

    private Answer paste(String text) {
        return haulier.at(truck).post("/console/output", text);
    }
}
