package dev.setpoint.lorawan.chirpstack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.network.DeviceQueue;
import dev.setpoint.domain.network.Parcel;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.domain.network.ServerAccess;
import dev.setpoint.outbound.OutboundHttp;
import dev.setpoint.outbound.OutboundPolicy;
import dev.setpoint.simulator.http.StubServer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Answers that the stand-in does not give, from a REST proxy below a path. */
class AnswersTest {
    private static final String QUEUE = "/rest-api/api/devices/a840410000000001/queue";
    private static final Parcel PARCEL = new Parcel("r1", "ours", new Payload(2, "01000258"), Instant.EPOCH);
    private static final String LISTED = """
{"result": [{"id": "ours"}, {"id": "a", "fPort": 7, "data": "AQ=="}, {"id": "b", "fPort": 8, "data": "Ag=="}]}""";

    private final OutboundHttp http = new OutboundHttp(OutboundPolicy.parse("127.0.0.1"));
    private final ChirpStack chirpStack = new ChirpStack(http);
    private final StubServer server = new StubServer().answer(404, "Not found").answer(200, "{}");
    private final DeviceQueue queue = new DeviceQueue(
            new ServerAccess(server.url("/rest-api/"), "app", new Secret("key")),
            new DeviceId("A840410000000001"),
            "unused");

    @AfterEach
    void close() {
        http.close();
        server.close();
    }

    @Test
    void theProtocolIsFoundOnceAndWithCallsThatChangeNothing() {
        server.answer(200, "{\"id\":\"t1\"}").answer(200, "{\"id\":\"t2\"}");

        assertThat(List.of(chirpStack.push(queue, PARCEL), chirpStack.push(queue, PARCEL)))
                .containsExactly(new QueueAnswer.Queued("t1", false), new QueueAnswer.Queued("t2", false));

        assertThat(server.requests)
                .map(StubServer.Request::line)
                .containsExactly(
                        "POST /rest-api/api.DeviceService/GetQueue", "GET " + QUEUE, "POST " + QUEUE, "POST " + QUEUE);
    }

    @Test
    void aProxysFailurePausesForAsLongAsItAsks() {
        server.answer(503, "Busy", "Retry-After", "120");

        assertThat(chirpStack.push(queue, PARCEL))
                .isEqualTo(new QueueAnswer.Uncertain("ChirpStack failed with HTTP 503.", Duration.ofMinutes(2)));
    }

    @Test
    void otherItemsArePutBackAfterAFlushWhoseAnswerWasLostAndALossIsReported() {
        server.answer(200, LISTED)
                .answer(504, "")
                .answer(200, "{}")
                .answer(503, "")
                .answer(200, "{\"id\":\"c\"}");

        QueueAnswer answer = chirpStack.withdraw(queue, PARCEL);

        assertThat(((QueueAnswer.NotNow) answer).reason()).contains("did not take back 1 downlink");
        assertThat(server.requests.get(server.requests.size() - 1).body())
                .contains("Ag==")
                .doesNotContain("\"id\"");
    }
}
