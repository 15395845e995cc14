package dev.setpoint.lorawan.tts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.network.DeviceQueue;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.simulator.http.StubServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What goes over the wire, and answers that the simulated server does not give. */
class AnswersTest extends AdapterFixture {
    private static final String KEY = "NNSXS.SECRET";
    private static final String DOWN = "/api/v3/as/applications/cold-chain/devices/freezer-1/down";
    private static final String OURS = "{\"correlation_ids\":[\"setpoint:r1\"]}";

    private final StubServer server = new StubServer();
    private final DeviceQueue queue = queue(server.url("/"), KEY, "freezer-1");

    @AfterEach
    void closeServer() {
        server.close();
    }

    private static String error(String name) {
        return "{\"message\":\"%s\",\"details\":[{\"name\":\"%s\"}]}".formatted(KEY, name);
    }

    @Test
    void pushesOneConfirmedDownlinkForOneTransmission() {
        server.answer(200, "{}");

        assertThat(stack.push(queue, R1)).isEqualTo(new QueueAnswer.Queued());

        StubServer.Request request = server.requests.get(0);
        assertThat(request.line()).isEqualTo("POST " + DOWN + "/push");
        assertThat(request.headers().getFirst("Authorization")).isEqualTo("Bearer " + KEY);
        assertThat(request.body()).isEqualToIgnoringWhitespace("""
                {"downlinks":[{"f_port":2,"frm_payload":"AQACWA==","confirmed":true,"priority":"NORMAL",
                "confirmed_retry":{"attempt":1,"max_attempts":1},"correlation_ids":["setpoint:r1"]}]}""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            400 | token                         | Unavailable | API key is wrong
            401 | api_key_expired               | Unavailable | API key is wrong
            403 | insufficient_rights           | Unavailable | "Write downlink application traffic"
            404 | device_not_found              | NotNow      | own cluster
            404 | route_not_found               | Unavailable | connection's address
            404 |                               | Unavailable | connection's address
            400 |                               | Unavailable | connection's address
            302 |                               | Unavailable | HTTP 302
            200 |                               | Uncertain   | connection's address
            400 | application_downlink_too_long | Refused     | too long
            400 | validation                    | Refused     | HTTP 400 (validation)
            400 | f_cnt_too_low                 | NotNow      | Skip payload encryption
            409 | transaction                   | NotNow      | HTTP 409 (transaction)
            500 | internal                      | Uncertain   | HTTP 500
            504 |                               | Uncertain   | HTTP 504
            """)
    void explainsARefusalWithoutTheKey(int status, String name, String kind, String words) {
        server.answer(status, name == null ? "<html>" + KEY : error(name));

        QueueAnswer.Setback answer = (QueueAnswer.Setback) stack.push(queue, R1);

        assertThat(answer.getClass().getSimpleName()).isEqualTo(kind);
        assertThat(answer.reason()).contains(words).endsWith(".").doesNotContain(KEY);
    }

    @ParameterizedTest
    @CsvSource({
        "X-Rate-Limit-Retry, 7, 7",
        "X-Rate-Limit-Retry, 0, 1",
        "X-Ratelimit-Retry, 8, 8",
        "X-Rate-Limit-Reset, 9, 9",
        "Retry-After, 999999999999, 3600",
        "X-Rate-Limit-Retry, soon, 60"
    })
    void pausesAsLongAsTheRateLimitSays(String header, String value, long seconds) {
        server.answer(429, error("rate_limit_exceeded"), header, value);

        assertThat(((QueueAnswer.Unavailable) stack.push(queue, R1)).pause()).hasSeconds(seconds);
    }

    @Test
    void givesOtherItemsBackAsTheyWere() {
        String kept =
                "\"f_port\":7,\"f_cnt\":4,\"frm_payload\":\"AQ==\",\"priority\":\"HIGH\",\"correlation_ids\":[\"setpoint:r10\"]";
        server.answer(200, "{\"downlinks\":[" + OURS + ",{" + kept + ",\"decoded_payload\":{\"a\":1}}," + OURS + "]}")
                .answer(200, "{}");

        assertThat(stack.withdraw(queue, R1)).isEqualTo(new QueueAnswer.Withdrawn());

        assertThat(server.requests)
                .extracting(StubServer.Request::line)
                .containsExactly("GET " + DOWN, "POST " + DOWN + "/replace");
        assertThat(server.requests.get(1).body()).isEqualTo("{\"downlinks\":[{" + kept + "}]}");
    }

    @Test
    void replacesNothingWhenOursIsAbsent() {
        server.answer(200, "{\"downlinks\":[{\"f_port\":7}]}");

        assertThat(stack.withdraw(queue, R1)).isEqualTo(new QueueAnswer.Absent());
        assertThat(server.requests).hasSize(1);
    }

    @Test
    void aRefusedReplaceDoesNotCondemnOurBytes() {
        server.answer(200, "{\"downlinks\":[" + OURS + "]}").answer(400, error("validation"));

        assertThat(stack.withdraw(queue, R1)).isInstanceOf(QueueAnswer.NotNow.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<html>", "[]", "{\"status\":\"ok\"}", "{\"downlinks\":7}", "{\"downlinks\":[7]}"})
    void anAnswerThatIsNoQueueIsNotTakenForAnEmptyOne(String body) {
        server.answer(200, body);

        assertThat(stack.find(queue, R1)).isInstanceOf(QueueAnswer.Unavailable.class);
    }

    @Test
    void listingNamesItsOwnRightAndFindsNothingWithoutASession() {
        server.answer(403, error("insufficient_rights")).answer(400, error("no_device_session"));

        assertThat(((QueueAnswer.Unavailable) stack.find(queue, R1)).reason()).contains("Read application traffic");
        assertThat(stack.find(queue, R1)).isEqualTo(new QueueAnswer.Absent());
    }

    @Test
    void sendsNothingThatCouldAlterTheRequest() {
        assertThat(stack.find(queue(server.url(""), "key\r\nX: y", "freezer-1"), R1))
                .isInstanceOf(QueueAnswer.Unavailable.class);
        assertThat(stack.find(queue(server.url(""), KEY, "../other"), R1)).isInstanceOf(QueueAnswer.NotNow.class);
        assertThat(stack.find(queue(server.url("/?x"), KEY, "freezer-1"), R1))
                .isInstanceOf(QueueAnswer.Unavailable.class);
        assertThat(stack.push(queue, parcel(TEN_MINUTES, "r".repeat(92)))).isInstanceOf(QueueAnswer.Refused.class);
        assertThat(server.requests).isEmpty();
    }

    @Test
    void aServerThatIsDownIsUnavailable() {
        server.close();

        assertThat(stack.push(queue, R1)).isInstanceOf(QueueAnswer.Unavailable.class);
    }
}
