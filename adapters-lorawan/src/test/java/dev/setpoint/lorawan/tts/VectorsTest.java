package dev.setpoint.lorawan.tts;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.lorawan.Vectors;
import dev.setpoint.simulator.http.StubServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VectorsTest extends AdapterFixture {
    /** By file: the DevEUI, the device's id, the time, and what the event says. */
    private static final Map<String, String> EXPECTED =
            """
            downlink-ack | 0004A30B001C0530 dev1 2020-02-17T10:32:24.590Z ACKNOWLEDGED 15:BEEF
            downlink-ack-own-correlation-id | 4200000000000000 dev1 arrival ACKNOWLEDGED 15:BEEF
            downlink-failed-too-long | null dev1 arrival REFUSED 15:BEEF
            error-429 | ignored
            join-accept | 0004A30B001C0530 dev1 2020-02-17T07:49:09.935Z join
            join-accept-formatter-test | null foo-device arrival join
            join-accept-mqtt-minimal | 4200000000000000 dev1 arrival join
            request-push-confirmed | ignored
            uplink-docs-no-f-port | 0004A30B001C0530 dev1 2020-02-12T15:15:46.014Z #1 0:8241DE -35
            uplink-dragino-lsn50-first-after-join | A840410000000003 lsn50-01 2024-06-26T13:24:35.323Z #0 2:0E6F0000010C00011701F6 -82
            uplink-formatter-test | null foo-device arrival #42 42:010203 null
            uplink-lht65-simulated | 70B3D57ED0000002 lht65-02 2022-01-13T15:55:35.513Z disregarded
            uplink-lht65-us915 | A840410000000001 lht65-01 2025-05-07T15:22:01.187Z #3459 2:CC0807A603850E00000003 -109
            uplink-mqtt-2019 | 4200000000000000 dev1 arrival #0 15:54656D7065726174757265203D20302E30 -35
            tts-downlink-failed-max-retries | 0004A30B001C0530 dev1 2020-02-17T10:32:24.590Z UNACKNOWLEDGED 1:0100003C
            tts-downlink-nack | 0004A30B001C0530 dev1 2020-02-17T10:32:24.590Z RETRYING 1:0100003C
            tts-downlink-queued | 0004A30B001C0530 dev1 2020-02-17T10:32:24.590Z QUEUED 1:0100003C
            tts-downlink-sent | 0004A30B001C0530 dev1 2020-02-17T10:32:24.590Z SENT 1:0100003C
            """.lines().map(line -> line.split(" \\| ", 2)).collect(toMap(pair -> pair[0] + ".json", pair -> pair[1]));

    @Test
    void readsEveryPublishedBody() throws IOException {
        Map<String, String> read = new HashMap<>();
        try (Stream<Path> published = Files.list(Vectors.path("events/tts"));
                Stream<Path> derived = Files.list(Vectors.path("events/derived"))) {
            for (Path file : Stream.concat(
                            published, derived.filter(path -> name(path).startsWith("tts-")))
                    .toList()) {
                read.put(
                        name(file),
                        parse(Files.readString(file)).map(VectorsTest::text).orElse("ignored"));
            }
        }
        assertThat(read).containsExactlyInAnyOrderEntriesOf(EXPECTED);
    }

    @Test
    void takesThePublished429ForARateLimit() throws IOException {
        try (StubServer server = new StubServer()) {
            server.answer(429, Files.readString(Vectors.path("events/tts/error-429.json")), "X-Rate-Limit-Retry", "5");

            QueueAnswer answer = stack.push(queue(server.url(""), "key", "dev1"), R1);

            assertThat(((QueueAnswer.Unavailable) answer).pause()).hasSeconds(5);
        }
    }

    private static String name(Path file) {
        return file.getFileName().toString();
    }

    private static String text(NetworkEvent event) {
        String head = "%s %s %s "
                .formatted(
                        event.sender().id(),
                        event.sender().networkId(),
                        event.at().equals(NOW) ? "arrival" : event.at());
        if (event instanceof NetworkEvent.Uplink uplink) {
            return head
                    + (uplink.disregarded() != null
                            ? "disregarded"
                            : "#" + uplink.counter() + " " + text(uplink.payload()) + " "
                                    + uplink.radio().rssi());
        }
        return head
                + (event instanceof NetworkEvent.DownlinkNews news ? news.fate() + " " + text(news.payload()) : "join");
    }

    private static String text(Payload payload) {
        return payload.port() + ":" + payload.hex();
    }
}
