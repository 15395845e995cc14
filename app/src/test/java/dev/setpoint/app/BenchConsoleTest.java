package dev.setpoint.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Events;
import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A device on a serial cable: Setpoint's script goes in, and the terminal's text comes back. */
class BenchConsoleTest extends OnSharedRig {
    private Lht65n sensor;
    private Client console;

    @BeforeEach
    void plugIn() {
        sensor = customer.install("", spec -> spec.firmware("1.3.3"));
        console = customer.api().under("/devices/" + sensor.devEui() + "/console");
        rig.run(Duration.ofHours(1));
        sensor.goSilent();
    }

    @Test
    void aDeviceIsBroughtIntoSyncWithoutADownlink() {
        customer.rollOut("{'uplinkInterval':600,'ledAlarm':true,'alarm':{'mode':'builtIn','low':-25,'high':-15}}");
        assertThat(console.post("/script", "{}").json(200).get("leftOut").toString())
                .contains("LED alarm: it needs firmware 1.3.1");

        assertThat(console.post("/output", type("AT+VER=?"))
                        .json(200)
                        .get("firmware")
                        .asText())
                .isEqualTo("1.3.3");
        String script = console.post("/script", "{'extras':{'password':'424242'}}")
                .json(200)
                .get("script")
                .asText();
        JsonNode read = console.post("/output", type(script)).json(200);

        assertThat(read.get("unread")).isEmpty();
        assertThat(customer.state(sensor)).isEqualTo("in_sync");
        assertThat(customer.setting(sensor, "alarm").get("evidence").asText()).isEqualTo("verified");
        assertThat(sensor.downlinks()).isEmpty();
        assertThat(read + customer.api().get("/audit").body()).doesNotContain("424242");
    }

    @Test
    void aScriptThatIsPastedBackProvesNothing() {
        customer.rollOut("{'uplinkInterval':600,'timeSync':true,'probeId':true}");

        JsonNode read = console.post(
                        "/output",
                        console.post("/script", "{}").json(200).get("script").asText())
                .json(200);

        assertThat(read.get("settings")).isEmpty();
        assertThat(customer.state(sensor)).isEqualTo("pending");
    }

    @Test
    void printedRecordsFillAGapOnceHoweverOftenTheyArePasted() {
        Instant gapFrom = rig.simulation().now();
        rig.run(Duration.ofHours(1));
        byte[] saved = ("\uFEFF" + type("AT+PLDTA=3")).getBytes(StandardCharsets.UTF_16LE);
        String gap = "/devices/" + sensor.devEui() + "/readings?from=" + gapFrom;

        console.send("POST", "/output?dryRun=true", HttpRequest.BodyPublishers.ofByteArray(saved))
                .json(200);
        assertThat(customer.api().read(gap).get("items")).isEmpty();
        for (int paste = 0; paste < 2; paste++) {
            console.send("POST", "/output", HttpRequest.BodyPublishers.ofByteArray(saved))
                    .json(200);
        }

        assertThat(customer.api().read(gap).get("items")).hasSize(3);
    }

    @Test
    void whatDoesNotFitIsRefusedWithTheCause() {
        assertThat(console.post("/output", "AT+CFG\nAT+DEUI=A8 40 41 FF FF FF FF FF\nAT+TDC=600000")
                        .problem(422))
                .contains("output of A84041FFFFFFFFFF");
        assertThat(console.post("/output", " ").problem(422)).contains("Paste what the terminal showed");
        assertThat(console.post("/output?dryrun=true", "AT+VER=v1.4.1").problem(422))
                .contains("no such parameter");
        assertThat(console.post("/output", "x".repeat(600_000)).problem(413)).contains("512 KB");
        assertThat(console.post("/script", "{'extras':{'password':'1\\nAT+FDR'}}")
                        .problem(422))
                .startsWith("extras.password:");
        assertThat(customer.device(sensor).get("firmware").isNull()).isTrue();
    }

    private String type(String script) {
        return script.lines()
                .map(line -> line + "\r\n" + sensor.type(line) + "\r\n")
                .collect(joining());
    }

    @Test
    void aPasteDoesNotSpeakForADeviceThatSaysItIsAnotherModel() {
        String eui = "A840410000000077";
        customer.register(eui, "");
        customer.webhook().post("", Events.uplink(eui, rig.simulation().now(), 1, 5, "3F010001FF0BA4"));

        assertThat(customer.api()
                        .post("/devices/" + eui + "/console/output", "AT+VER=v1.4.1")
                        .problem(409))
                .contains("Correct its model");
    }

    @Test
    void aVersionThatIsDeclaredWithAnotherModelIsKept() {
        String eui = "A840410000000078";
        customer.register(eui, ",'firmware':'1.4.1'");

        assertThat(customer.api()
                        .send("PATCH", "/devices/" + eui, "{'model':'LHT65S','firmware':'1.4.1'}")
                        .json(200)
                        .get("firmware")
                        .asText())
                .isEqualTo("1.4.1");
        assertThat(customer.api()
                        .send("PATCH", "/devices/" + eui, "{'model':'LHT65N'}")
                        .json(200)
                        .get("firmware")
                        .isNull())
                .isTrue();
    }
}
