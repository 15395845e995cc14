package dev.setpoint.app.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Events;
import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.app.rig.Rig;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebhookTest extends OnSharedRig {
    private static final String EUI = "A840410000000001";
    private static final String DEVICE = "/devices/" + EUI;

    @Test
    void anUplinkIsReadableOnceItHasBeenAnswered() {
        customer.register(EUI, "");

        post(Events.uplink(EUI, Rig.START.minusSeconds(60), 7, 2, Events.MEASUREMENT));

        assertThat(customer.api().get(DEVICE + "/readings").body()).isEqualTo("""
                {"items":[{"time":"2026-03-02T07:59:00Z","temperature":28.29,"humidity":88.6,\
                "probeTemperature":27.81,"batteryVoltage":3.062}],"next":null}""");
        assertThat(customer.api().read(DEVICE).get("networkId").asText()).isEqualTo("eui-a840410000000001");
    }

    @Test
    void aMissingProbeIsNoValue() {
        customer.register(EUI, "");

        post(Events.uplink(EUI, Rig.START, 1, 2, "CBA40ABB025C017FFF7FFF"));

        assertThat(readings().get(0).fieldNames())
                .toIterable()
                .containsExactly("time", "temperature", "humidity", "batteryVoltage");
    }

    @Test
    void eventsThatComeTwiceAndAtOnceAreStoredOnce() {
        customer.register(EUI, "");

        IntStream.range(0, 80)
                .mapToObj(n -> CompletableFuture.runAsync(
                        () -> post(Events.measurement(EUI, n / 2)), task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(readings()).hasSize(40);
        assertThat(customer.api().read(DEVICE + "/frames").get("total").asInt()).isEqualTo(40);
    }

    @Test
    void aFrameThatCannotBeReadIsKeptAndShown() {
        customer.register(EUI, "");

        post(Events.uplink(EUI, Rig.START, 1, 42, "0102"));

        JsonNode frame = customer.api().read(DEVICE + "/frames").at("/items/0");
        assertThat(frame.get("hex").asText()).isEqualTo("0102");
        assertThat(frame.get("understood").asBoolean()).isFalse();
        assertThat(readings()).isEmpty();
    }

    @Test
    void aWrongSecretIs401AndStoresNothing() {
        Client otherTenants = customer.webhook().bearing(rig.newCustomer().webhookSecret());

        assertThat(otherTenants.post("", Events.measurement(EUI, 1)).problem(401))
                .contains("secret");
        assertThat(new Client(customer.webhook().base())
                        .post("/wrong-secret", Events.measurement(EUI, 1))
                        .problem(401))
                .doesNotContain("wrong-secret");
        assertThat(rig.anonymous()
                        .bearing(customer.webhookSecret())
                        .post("/hooks/no/such", "{}")
                        .status())
                .isEqualTo(401);
        assertThat(customer.api().read("/discovered").get("total").asInt()).isZero();
    }

    @Test
    void theSecretMayBeTheLastSegment() {
        assertThat(new Client(customer.webhook().base())
                        .post("/" + customer.webhookSecret(), "{}")
                        .status())
                .isEqualTo(204);
    }

    @Test
    void aRenewedSecretEndsTheOldOne() {
        String renewed = customer.api()
                .post("/connections/" + customer.connectionId() + "/webhook-secret", "")
                .json(200)
                .get("webhookSecret")
                .asText();

        assertThat(customer.webhook().post("", "{}").status()).isEqualTo(401);
        assertThat(customer.webhook().bearing(renewed).post("", "{}").status()).isEqualTo(204);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "not json", "{'a':", "{} {}"})
    void aBodyThatIsNotJsonIsRefusedWithTheReason(String body) {
        assertThat(customer.webhook().post("", body).problem(400)).contains("JSON");
    }

    @Test
    void aBodyOver256KilobytesIsRefusedWithOrWithoutALength() {
        byte[] large = ("{}" + " ".repeat(256 * 1024 - 1)).getBytes(UTF_8);

        assertThat(customer.webhook()
                        .send("POST", "", BodyPublishers.ofByteArray(large))
                        .problem(413))
                .contains("256 KB");
        assertThat(customer.webhook()
                        .send("POST", "", BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)))
                        .problem(413))
                .contains("256 KB");
        post("{}" + " ".repeat(256 * 1024 - 2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "[]",
                "{'end_device_ids':{'device_id':'abc'},'location_solved':{}}",
                "{'end_device_ids':{'device_id':'abc'},'downlink_ack':{}}"
            })
    void anEventThatIsOfNoUseIsAccepted(String body) {
        assertThat(customer.webhook().post("", body).status()).isEqualTo(204);
    }

    @Test
    void strangersAreListedAndAdoptedInBulk() {
        List.of(EUI, "A840410000000002", EUI).forEach(eui -> post(Events.measurement(eui, 1)));
        assertThat(customer.api().read("/discovered").findValuesAsText("id")).containsExactly(EUI, "A840410000000002");

        JsonNode result = customer.api()
                .post("/discovered/adopt", "{'all':true,'model':'LHT65N','tags':{'kind':'fridge'}}")
                .json(200);

        assertThat(result.get("adopted").asInt()).isEqualTo(2);
        assertThat(customer.api().read("/devices?tag=kind:fridge").findValuesAsText("networkId"))
                .containsExactly("eui-a840410000000001", "eui-a840410000000002");
        assertThat(customer.api().read("/discovered").get("items")).isEmpty();
    }

    @Test
    void aNetworkIdThatPassesToAnotherDeviceIsTakenFromTheFirst() {
        customer.register("A840410000000002", ",'networkId':'eui-a840410000000001'");

        post(Events.measurement(EUI, 1));

        assertThat(customer.api()
                        .read("/devices/A840410000000002")
                        .get("networkId")
                        .isNull())
                .isTrue();
    }

    @Test
    void theSameDevEuiInAnotherTenantIsAnotherDevice() {
        Customer other = rig.newCustomer();
        other.register(EUI, "");
        customer.register(EUI, "");

        post(Events.measurement(EUI, 1));

        assertThat(other.api().read(DEVICE + "/readings").get("items")).isEmpty();
        assertThat(readings()).hasSize(1);
    }

    @Test
    void everyRecordedBodyIsAccepted() throws IOException {
        Path recorded = Path.of("../../shared/vectors/events/tts");
        assumeTrue(Files.isDirectory(recorded), "No recorded bodies beside the project");
        List<Path> bodies;
        try (Stream<Path> files = Files.list(recorded)) {
            bodies = files.sorted().toList();
        }

        for (int pass = 0; pass < 2; pass++) {
            for (Path body : bodies) {
                assertThat(customer.webhook()
                                .send("POST", "", BodyPublishers.ofFile(body))
                                .status())
                        .as("%s", body)
                        .isEqualTo(204);
            }
            customer.api()
                    .post("/discovered/adopt", "{'all':true,'model':'LHT65N'}")
                    .json(200);
        }

        String sender = new ObjectMapper()
                .readTree(recorded.resolve("uplink-lht65-us915.json").toFile())
                .at("/end_device_ids/dev_eui")
                .asText();
        assertThat(customer.api()
                        .read("/devices/" + sender + "/readings")
                        .at("/items/0/temperature")
                        .isNumber())
                .isTrue();
    }

    private void post(String body) {
        assertThat(customer.webhook().post("", body).status()).isEqualTo(204);
    }

    private JsonNode readings() {
        return customer.api().read(DEVICE + "/readings").get("items");
    }
}
