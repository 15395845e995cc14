package dev.setpoint.simulator.aws;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.simulator.Calls;
import dev.setpoint.simulator.radio.Downlink;
import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.radio.Network;
import dev.setpoint.simulator.radio.Payload;
import dev.setpoint.simulator.radio.Uplink;
import dev.setpoint.simulator.server.ApplicationContract;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AwsTest extends ApplicationContract<AwsAccount> {
    private static final String TIME = "20150830T123600Z";

    AwsTest() {
        super(simulation -> simulation.aws().addAccount());
    }

    @Override
    protected HttpResponse<byte[]> push() {
        String id = Calls.json(signed("GET", "/wireless-devices", "", ""))
                .at("/WirelessDeviceList/0/Id")
                .asText();
        return signed(
                "POST",
                "/wireless-devices/" + id + "/data",
                "",
                "{\"TransmitMode\":1,\"PayloadData\":\"ogk=\",\"WirelessMetadata\":{\"LoRaWAN\":{\"FPort\":2}}}");
    }

    @Test
    void theSignatureIsThatOfAmazonsGetVanillaExample() {
        String canonical = canonical("GET", "/", "", "example.amazonaws.com", "");

        assertThat(SigV4.signature(
                        "wJalrXUtnFEMI/K7MDENG+bPxRfiCYEXAMPLEKEY",
                        TIME,
                        "20150830/us-east-1/service/aws4_request",
                        canonical))
                .isEqualTo("5fa00fa31553b73ebf1942676e86291e8372ff2a2260956d9b8aae1d763fbf31");
    }

    @Test
    void pagesFollowAnEncodedTokenAndNeedACanonicalSignature() {
        application.addIdleDevices(2);
        String token = Calls.json(signed("GET", "/wireless-devices", "maxResults=2", ""))
                .get("NextToken")
                .asText();
        String next = "nextToken=" + URLEncoder.encode(token, UTF_8);

        assertThat(Calls.json(signed("GET", "/wireless-devices", "maxResults=2&" + next, ""))
                        .get("WirelessDeviceList"))
                .hasSize(1);
        assertThat(signed("GET", "/wireless-devices", next + "&maxResults=2", "")
                        .statusCode())
                .isEqualTo(403);
    }

    @Test
    void anUplinkNamesTheAcknowledgedMessage() {
        String messageId = Calls.json(push()).get("MessageId").asText();

        passUplinks(3);

        assertThat(receiver.events())
                .map(event ->
                        event.at("/WirelessMetadata/LoRaWAN/AckedMessageId").asText())
                .containsOnlyOnce(messageId);
    }

    @Test
    void anUnacknowledgedMessageGoesOutThreeTimes() {
        Network.Endpoint deaf = application.register("A840410000000002", "deaf");
        deaf.join();
        Frame frame = new Frame(2, Payload.ofHex("A209"));
        application.devices().withEui("A840410000000002").orElseThrow().enqueue(new Downlink(frame, true));

        assertThat(IntStream.range(0, 4)
                        .mapToObj(counter ->
                                deaf.receive(new Uplink(frame, counter, false)).isPresent()))
                .containsExactly(true, true, true, false);
    }

    private HttpResponse<byte[]> signed(String method, String path, String query, String body) {
        String scope = "20150830/eu-west-1/iotwireless/aws4_request";
        String signature = SigV4.signature(
                application.secretAccessKey,
                TIME,
                scope,
                canonical(method, path, query, application.url().getAuthority(), body));
        return Calls.send(
                method,
                application.url() + path + (query.isEmpty() ? "" : "?" + query),
                body,
                "X-Amz-Date",
                TIME,
                "Authorization",
                "AWS4-HMAC-SHA256 Credential=%s/%s, SignedHeaders=host;x-amz-date, Signature=%s"
                        .formatted(application.accessKeyId, scope, signature));
    }

    private static String canonical(String method, String path, String query, String host, String body) {
        return String.join(
                "\n",
                method,
                path,
                query,
                "host:" + host,
                "x-amz-date:" + TIME,
                "",
                "host;x-amz-date",
                SigV4.sha256(body.getBytes(UTF_8)));
    }
}
