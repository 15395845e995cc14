package dev.setpoint.lorawan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.network.Inbound;
import dev.setpoint.domain.network.Message;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.NetworkServer;
import dev.setpoint.lorawan.aws.AwsIotCore;
import dev.setpoint.lorawan.chirpstack.ChirpStack;
import dev.setpoint.lorawan.helium.HeliumConsole;
import dev.setpoint.outbound.OutboundHttp;
import dev.setpoint.outbound.OutboundPolicy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Every published body of ChirpStack, AWS and Helium. */
class PublishedEventsTest {
    private static final Instant NOW = Instant.parse("2026-03-02T08:00:00Z");

    /** By file: the DevEUI, the time, and what the event says. */
    private static final Map<String, String> EXPECTED =
            """
            aws/http-destination-confirmation | token
            aws/request-send-lht65-interval-60s | ignored
            aws/uplink-docs-full | null 2021-05-03T03:24:29Z #1 136:09CE3C0000000000000000 10
            aws/uplink-docs-no-gateways | FFFFFF10000163B0 2021-04-29T05:19:43.646Z #1 5:000000000000FFFF null
            aws/uplink-lht65-a | A840410000000006 2020-12-09T16:33:19Z #0 2:CBAF095001C101096C7FFF -70
            aws/uplink-lht65-b | A840410000000006 2020-12-07T14:41:48Z #0 2:CBA407C601B80108667FFF -76
            chirpstack/ack | 0101010101010101 2022-07-18T09:38:49.235Z ACKNOWLEDGED
            chirpstack/error-rest-malformed-eui | ignored
            chirpstack/integration | ignored
            chirpstack/join | 0101010101010101 2022-07-18T09:33:28.823Z join
            chirpstack/location | ignored
            chirpstack/log-uplink-mic | ignored
            chirpstack/request-rest-enqueue | ignored
            chirpstack/status | ignored
            chirpstack/txack | 0101010101010101 2022-07-18T09:37:48.929Z SENT
            chirpstack/up-dragino-lht52 | A840410000000004 2024-02-29T16:01:18.118Z #1 2:0A64020F7FFF0165E0AA4E -49
            chirpstack/up-v4.0-zero-values-omitted | A840410000000005 2022-09-23T02:02:06.744Z #0 2:0101300000000000087600000003B4FA0001E208 -19
            chirpstack/up | 0101010101010101 2022-07-18T09:34:15.775Z #0 1:AA -36
            derived/chirpstack-ack-false | 0101010101010101 2022-07-18T09:38:49.235Z UNACKNOWLEDGED
            derived/chirpstack-log-expired | 0101010101010101 2022-07-18T09:39:57.311Z NOT_SENT
            derived/chirpstack-log-gateway-too-late | ignored
            derived/chirpstack-log-payload-size | 0101010101010101 2022-07-18T09:39:57.311Z REFUSED
            helium-console/request-downlink | ignored
            helium-console/uplink | 1C29FBD1D2084E21 arrival #19 1:48656C6C6F2C20776F726C6421 -51
            """.lines().map(line -> line.split(" \\| ", 2)).collect(toMap(pair -> pair[0] + ".json", pair -> pair[1]));

    private final OutboundHttp http = new OutboundHttp(OutboundPolicy.parse(""));

    @AfterEach
    void close() {
        http.close();
    }

    @Test
    void readsEveryPublishedBody() throws IOException {
        Path root = Vectors.path("events");
        Map<String, String> read = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".json")).toList()) {
                String name = root.relativize(file).toString();
                if (!name.contains("tts")) {
                    read.put(name, text(name, Files.readAllBytes(file)));
                }
            }
        }

        assertThat(read).containsExactlyInAnyOrderEntriesOf(EXPECTED);
    }

    @Test
    void anAwsFrameWithoutAPortStillAcknowledges() {
        assertThat(text("aws/", """
{"WirelessDeviceId": "904d63b1-ed1d-42ad-8cb4-6778dd03e86c", "WirelessMetadata": {"AckedMessageId": "m-1",
"LoRaWAN": {"DevEui": "a840410000000006", "FPort": 225, "FCnt": 3}}}""".getBytes(UTF_8)))
                .isEqualTo("A840410000000006 arrival ACKNOWLEDGED; A840410000000006 arrival #3 0: null");
    }

    @Test
    void aBodyThatLostWhatNamesItIsRefusedWithTheRemedy() {
        assertThatThrownBy(() -> text("aws/", "{\"PayloadData\":\"AQ==\"}".getBytes(UTF_8)))
                .hasMessageContaining("SELECT *");
        assertThatThrownBy(() -> new ChirpStack(http).parse(Message.of("", "{}".getBytes(UTF_8)), NOW))
                .hasMessageContaining("?event=");
    }

    @Test
    void aHeliumAddressThatNamesNoDeviceIsNotLearnt() {
        String device = "7c523974-4ce7-4a92-948b-55171a6e4d77";
        Function<String, Secret> learnt = url -> new HeliumConsole(http)
                .parse(
                        Message.of(
                                "",
                                "{\"id\":\"%s\",\"downlink_url\":\"%s\"}"
                                        .formatted(device, url)
                                        .getBytes(UTF_8)),
                        NOW)
                .downlinkAddress();

        assertThat(learnt.apply("https://console.example/down/key/" + device))
                .isEqualTo(new Secret("https://console.example/down/key/"));
        assertThat(learnt.apply("https://console.example/down/key")).isNull();
        assertThat(learnt.apply("https://console.example/down/key?x=/" + device))
                .isNull();
    }

    private String text(String name, byte[] body) {
        NetworkServer server = name.startsWith("aws")
                ? new AwsIotCore(http)
                : name.startsWith("helium") ? new HeliumConsole(http) : new ChirpStack(http);
        String type = name.replaceFirst("^(chirpstack/|derived/chirpstack-)([a-z]+).*", "$2");
        Inbound inbound = server.parse(Message.of(type, body), NOW);
        return inbound.confirmationToken() != null
                ? "token"
                : inbound.events().isEmpty()
                        ? "ignored"
                        : inbound.events().stream()
                                .map(PublishedEventsTest::text)
                                .collect(joining("; "));
    }

    private static String text(NetworkEvent event) {
        String head = event.sender().id() + " " + (event.at().equals(NOW) ? "arrival" : event.at()) + " ";
        if (event instanceof NetworkEvent.Uplink uplink) {
            return head + "#" + uplink.counter() + " " + uplink.payload().port() + ":"
                    + uplink.payload().hex() + " " + uplink.radio().rssi();
        }
        return head + (event instanceof NetworkEvent.TicketNews news ? news.fate() : "join");
    }
}
