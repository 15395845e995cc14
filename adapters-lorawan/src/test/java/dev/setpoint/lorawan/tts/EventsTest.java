package dev.setpoint.lorawan.tts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.NetworkEvent.DownlinkNews;
import dev.setpoint.domain.network.NetworkEvent.Fate;
import dev.setpoint.domain.network.NetworkEvent.Uplink;
import dev.setpoint.domain.network.Radio;
import dev.setpoint.domain.network.Sender;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventsTest extends AdapterFixture {
    private static final Sender SENDER = new Sender(EUI, "freezer-1", "cold-chain");
    private static final String UPLINK = """
            "received_at":"2026-03-02T07:59:58.123999999Z","uplink_message":{"f_port":2,"f_cnt":4294967295,
            "session_key_id":"AYk=","frm_payload":"AQACWA==","rx_metadata":[{"rssi":-110},{"channel_rssi":-80.4},{"rssi":"x"},{"rssi":1e99},{}]}""";
    private static final String OURS = """
            "f_port":2,"frm_payload":"AQACWA==","correlation_ids":["as:downlink:1",7,"setpoint:r1","z"]""";

    private static String event(String members) {
        return """
                {"end_device_ids":{"device_id":"freezer-1","application_ids":{"application_id":"cold-chain"},
                "dev_eui":"a840410000000001"},%s}""".formatted(members);
    }

    private Uplink uplink(String members) {
        return (Uplink) parse(event(members)).orElseThrow();
    }

    private DownlinkNews news(String members) {
        return (DownlinkNews) parse(event(members)).orElseThrow();
    }

    @Test
    void readsAnUplinkToTheMillisecondWithItsBestGateway() {
        assertThat(uplink(UPLINK))
                .isEqualTo(new Uplink(
                        SENDER,
                        Instant.parse("2026-03-02T07:59:58.123Z"),
                        4294967295L,
                        TEN_MINUTES,
                        null,
                        new Radio(-80, "AYk=".hashCode(), false, null, null)));
    }

    @Test
    void takesAbsentValuesAsZero() {
        assertThat(uplink("\"simulated\":false,\"uplink_message\":{}"))
                .isEqualTo(
                        new Uplink(SENDER, NOW, 0, new Payload(0, ""), null, new Radio(null, null, false, null, null)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "2026-03-02T08:30:00+01:00"     | 2026-03-02T07:30:00Z
            "2026-03-03T08:00:00Z"          | 2026-03-03T08:00:00Z
            "2026-03-03T08:00:01Z"          | 2026-03-02T08:00:00Z
            "2014-12-31T23:59:59Z"          | 2026-03-02T08:00:00Z
            "+999999999-01-01T00:00:00Z"    | 2026-03-02T08:00:00Z
            "yesterday"                     | 2026-03-02T08:00:00Z
            1772438400                      | 2026-03-02T08:00:00Z
            """)
    void usesTheArrivalWhenTheTimeIsNotCredible(String given, Instant taken) {
        assertThat(parse(event("\"join_accept\":{},\"received_at\":" + given)))
                .contains(new NetworkEvent.Join(SENDER, taken));
        assertThat(uplink("\"uplink_message\":{\"received_at\":" + given + "}").at())
                .isEqualTo(taken);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "simulated":true,"uplink_message":{"frm_payload":"AQ=="}           | Simulated
            "simulated":"yes","uplink_message":{"frm_payload":"AQ=="}          | Simulated
            "uplink_message":{"frm_payload":"AQ==","app_s_key":{"key":"00FF"}} | Still encrypted
            "uplink_message":{"frm_payload":"not base64"}                      | not base64
            "uplink_message":{"frm_payload":[1]}                               | not base64
            """)
    void disregardsWhatIsNotTheDevicesWord(String members, String reason) {
        assertThat(uplink(members).disregarded()).contains(reason);
    }

    @Test
    void disregardsAnOversizedPayload() {
        Uplink uplink = uplink("\"uplink_message\":{\"f_port\":2,\"frm_payload\":\"" + "AAAA".repeat(683) + "\"}");

        assertThat(uplink.disregarded()).contains("longer than 2048 bytes");
        assertThat(uplink.payload()).isEqualTo(new Payload(2, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            downlink_queued | {}                             | QUEUED
            downlink_sent   | {}                             | SENT
            downlink_ack    | {}                             | ACKNOWLEDGED
            downlink_nack   | null                           | RETRYING
            downlink_nack   | {"attempt":9}                  | RETRYING
            downlink_nack   | {"attempt":1,"max_attempts":1} | RETRYING
            downlink_nack   | {"attempt":2,"max_attempts":1} | UNACKNOWLEDGED
            """)
    void aNackIsFinalOnlyWhenTheServerGaveUp(String type, String retry, Fate fate) {
        assertThat(news("\"%s\":{%s,\"confirmed_retry\":%s}".formatted(type, OURS, retry)))
                .isEqualTo(new DownlinkNews(SENDER, NOW, "r1", TEN_MINUTES, fate, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"name":"max_retries_reached"}                       | UNACKNOWLEDGED | no reason given (max_retries_reached)
            {"name":"push","cause":{"name":"no_device_session"}} | NO_SESSION     | no reason given (push)
            {"name":"application_downlink_too_long"}             | REFUSED        | no reason given (application_downlink_too_long)
            {"name":"no_f_port","code":3}                        | REFUSED        | no reason given (no_f_port)
            {"name":"transmission","message_format":"was {a}","attributes":{"a":"$1"}} | NOT_SENT | was $1 (transmission)
            7                                                    | NOT_SENT       | no reason given
            """)
    void readsAFailureByTheErrorsName(String error, Fate fate, String detail) {
        assertThat(news("\"downlink_failed\":{\"downlink\":{%s},\"error\":%s}".formatted(OURS, error)))
                .isEqualTo(new DownlinkNews(SENDER, NOW, "r1", TEN_MINUTES, fate, detail));
    }

    @Test
    void ourIdCountsOnlyInTheDownlinksOwnList() {
        assertThat(
                        news("\"correlation_ids\":[\"setpoint:r1\"],\"downlink_ack\":{\"correlation_ids\":[\"x:setpoint:r1\"]}")
                                .reference())
                .isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"decoded_payload\":{\"tdc\":600}",
                "\"frm_payload\":\"?\"",
                "\"frm_payload\":\"AQ==\",\"app_s_key\":{}"
            })
    void givesNoPayloadUnlessItIsPlain(String members) {
        assertThat(news("\"downlink_ack\":{\"f_port\":2," + members + "}").payload())
                .isNull();
    }

    @Test
    void aDownlinkEventMayNameItsDeviceByIdAlone() {
        assertThat(parse("{\"end_device_ids\":{\"device_id\":\"freezer-1\"},\"downlink_ack\":{}}"))
                .contains(
                        new DownlinkNews(new Sender(null, "freezer-1", null), NOW, null, null, Fate.ACKNOWLEDGED, ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"uplink_normalized\":{\"f_port\":2}",
                "\"location_solved\":{}",
                "\"service_data\":{}",
                "\"downlink_queue_invalidated\":{}",
                "\"uplink_message\":[]",
                "\"uplink_message\":{\"f_cnt\":-1}",
                "\"uplink_message\":{\"f_cnt\":4294967296}",
                "\"uplink_message\":{\"f_cnt\":1e400}",
                "\"uplink_message\":{\"f_port\":\"2\"}",
                "\"uplink_message\":{\"f_port\":256}",
                "\"downlink_failed\":{}",
                "\"simulated\":true,\"downlink_ack\":{}",
                "\"simulated\":true,\"join_accept\":{}"
            })
    void ignoresAnEventOfNoUse(String members) {
        assertThat(parse(event(members))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "null",
                "7",
                "[]",
                "{}",
                "{\"uplink_message\":{}}",
                "{\"end_device_ids\":{\"device_id\":\"../x\",\"dev_eui\":\"0000000000000000\"},\"uplink_message\":{}}"
            })
    void ignoresJsonThatNamesNoDevice(String json) {
        assertThat(parse(json)).isEmpty();
    }

    static Stream<String[]> malformed() {
        return Stream.of(
                new String[] {" ", "it is empty"},
                new String[] {"{\"a\":[", "ends too early"},
                new String[] {"{\n'a':1}", "syntax error in line 2"},
                new String[] {"{\"a\":NaN}", "syntax error"},
                new String[] {"{} x", "something follows"},
                new String[] {"{}{}", "something follows"},
                new String[] {"[".repeat(65) + "]".repeat(65), "nested more than 64 levels"},
                new String[] {"[" + "9".repeat(101) + "]", "more than 100 digits"});
    }

    @ParameterizedTest
    @MethodSource("malformed")
    void refusesWhatIsNotJsonWithTheCause(String body, String cause) {
        assertThatThrownBy(() -> parse(body))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.kind()).isEqualTo(Problem.Kind.MALFORMED));
    }

    @Test
    void refusesBytesThatAreNotUtf8() {
        assertThatThrownBy(() -> parse(new byte[] {'"', (byte) 0xFF, '"'})).isInstanceOf(Problem.class);
    }

    @Test
    void noValueOfAnyTypeInAnyPlaceThrows() throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        JsonNode oddities = mapper.readTree(
                "[null,true,-1,0.5,1e308,99999999999999999999,\"\",\"\\u0000\",[],[null],{},{\"a\":{}}]");
        String failure = "\"downlink_failed\":{\"downlink\":{" + OURS
                + "},\"error\":{\"name\":\"a\",\"message_format\":\"{b}\",\"attributes\":{\"b\":1}}}";
        Random random = new Random(3);
        int understood = 0;
        for (int round = 0; round < 3000; round++) {
            JsonNode event = mapper.readTree(event(random.nextBoolean() ? UPLINK : failure));
            ObjectNode holder = (ObjectNode) event;
            while (true) {
                Map.Entry<String, JsonNode> member =
                        List.copyOf(holder.properties()).get(random.nextInt(holder.size()));
                if (!member.getValue().isObject() || random.nextInt(4) == 0) {
                    holder.set(member.getKey(), oddities.get(random.nextInt(oddities.size())));
                    break;
                }
                holder = (ObjectNode) member.getValue();
            }
            understood += parse(event.toString()).isPresent() ? 1 : 0;
        }
        assertThat(understood).isBetween(1, 2999);
    }

    @Test
    void damagedBytesAreAtWorstMalformed() {
        Random random = new Random(4);
        Set<Problem.Kind> refusals = new HashSet<>();
        for (int round = 0; round < 5000; round++) {
            byte[] body = event(UPLINK).getBytes(UTF_8);
            body[random.nextInt(round % 10 == 0 ? 4 : body.length)] =
                    (byte) (random.nextInt(4) == 0 ? 0 : random.nextInt());
            try {
                parse(body).ifPresent(event -> assertThat(event.at()).isBefore(NOW.plus(Duration.ofDays(2))));
            } catch (Problem problem) {
                refusals.add(problem.kind());
            }
        }
        assertThat(refusals).containsExactly(Problem.Kind.MALFORMED);
    }
}
