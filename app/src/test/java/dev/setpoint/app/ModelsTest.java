package dev.setpoint.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Answer;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Events;
import dev.setpoint.app.rig.OnSharedRig;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Models and their versions, through the API. */
class ModelsTest extends OnSharedRig {
    private static final String EUI = "A840410000000001";

    @Test
    void aStatusFrameOfAnotherFamilyStopsCommandsUntilTheModelIsCorrected() {
        customer.register(EUI, ",'firmware':'1.4.1'");
        uplink(1, 5, "1A014001FF0BB8");
        customer.rollOut("{'uplinkInterval':600}");
        assertThat(device().at("/settings/uplinkInterval/reason").asText())
                .contains("its model is LHT65N-PIR", "no commands");
        assertThat(customer.api().read("/devices/" + EUI + "/commands").get("items"))
                .isEmpty();

        customer.api()
                .send("PATCH", "/devices/" + EUI, "{'model':'lht65n-pir'}")
                .json(200);
        uplink(2, 2, "CBA40ABB025C0E01000123");

        assertThat(device().get("state").asText()).isEqualTo("pending");
        assertThat(customer.api()
                        .read("/devices/" + EUI + "/readings")
                        .at("/items/0")
                        .toString())
                .contains("\"motion\":1,\"count\":291");
    }

    @Test
    void anLht65IsNeverAskedForItsVersionAndItsAlarmTakesACable() {
        register("LHT65", EUI);

        customer.rollOut("{'externalSensor':{'mode':'light'},'alarm':{'mode':'builtIn','low':2,'high':8}}");

        assertThat(device().at("/settings/externalSensor/cause").asText()).isEqualTo("version_unknown");
        assertThat(device().at("/settings/alarm/reason").asText()).contains("by cable");
        assertThat(customer.api().read("/devices/" + EUI + "/commands").get("items"))
                .isEmpty();
    }

    @Test
    void anLht52IsReadAndNothingElse() {
        register("LHT52", EUI);
        uplink(1, 2, "08CD0220F5C60161CD4EDD");

        assertThat(customer.api()
                        .read("/devices/" + EUI + "/readings")
                        .at("/items/0/probeTemperature")
                        .asDouble())
                .isEqualTo(-26.18);
        assertThat(customer.api()
                        .post("/rollouts", "{'selector':{'all':true},'settings':{'uplinkInterval':600}}")
                        .problem(422))
                .contains("They have none");
    }

    @Test
    void aBulkDeclarationKeepsToOneModelAndOverrulesNoDevice() {
        Stream.of(EUI, "A840410000000002", "A840410000000003").forEach(eui -> register("LHT65N", eui));
        register("LHT65", "A840410000000004");
        uplink(1, 5, "0B015601FF0BB8");
        assertThat(customer.api()
                        .post("/firmware/declare", "{'selector':{'all':true},'firmware':'1.3.3'}")
                        .problem(422))
                .contains("LHT65, LHT65N");

        JsonNode result = customer.api()
                .post("/firmware/declare", "{'selector':{'model':'LHT65N'},'firmware':'1.3.3'}")
                .json(200);

        assertThat(List.of(result.get("declared").asInt(), result.get("skipped").asInt()))
                .containsExactly(2, 1);
        JsonNode groups = customer.api().read("/firmware").get("items");
        assertThat(groups)
                .map(group -> group.get("model").asText() + " "
                        + group.get("firmware").asText() + " " + group.get("devices"))
                .containsExactly("LHT65 null 1", "LHT65N 1.5.6 1", "LHT65N 1.3.3 2");
        assertThat(groups.get(2).findValuesAsText("feature"))
                .containsExactly(
                        "External sensor: SHT31 probe (E31F)",
                        "Response level: Every downlink, with an echo",
                        "Rejoin interval");
    }

    @Test
    void aPayloadIsExplainedForAnyModel() {
        JsonNode explained = rig.platform()
                .post("/decode", "{'model':'LHT65N','direction':'downlink','payload':'A5 01 3C FC18 0014'}")
                .json(200);

        assertThat(explained.get("fields").findValuesAsText("meaning"))
                .containsExactly("Set the probe alarm", "60 s", "-10.00 °C", "0.20 °C");
        assertThat(rig.platform()
                        .post("/decode", "{'model':'LHT65N','payload':'xyz'}")
                        .problem(422))
                .startsWith("payload:");
    }

    @Test
    void decodingStoresNothingAndSoPassesOverAnIdempotencyKey() {
        Client keyed = new Client(rig.platform().base(), customer.api().headers()).with("Idempotency-Key", "explain-1");
        String body = "{'model':'LHT65N','payload':'" + Events.MEASUREMENT + "'}";

        JsonNode first = keyed.post("/decode", body).json(200);
        Answer again = keyed.post("/decode", body);
        JsonNode other = keyed.post("/decode", body.replace("0B0D", "0834")).json(200);

        assertThat(first.get("fields").findValuesAsText("meaning")).contains("28.29 °C");
        assertThat(again.json(200)).isEqualTo(first);
        assertThat(again.header("Idempotent-Replayed")).isEmpty();
        assertThat(other.get("fields").findValuesAsText("meaning")).contains("21.00 °C");
    }

    private void register(String model, String eui) {
        customer.api()
                .post(
                        "/devices",
                        "{'id':'%s','model':'%s','connection':'%s'}".formatted(eui, model, customer.connectionId()))
                .json(201);
    }

    private void uplink(int counter, int port, String hex) {
        rig.run(Duration.ofMinutes(1));
        assertThat(customer.webhook()
                        .post("", Events.uplink(EUI, rig.simulation().now(), counter, port, hex))
                        .status())
                .isEqualTo(204);
    }

    private JsonNode device() {
        return customer.api().read("/devices/" + EUI);
    }
}
