package dev.setpoint.simulator.tts;

import static dev.setpoint.simulator.tts.TtsEventType.DOWNLINK_FAILED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.simulator.lht65n.Lht65n;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiTest extends StackFixture {

    @Test
    void aKeyOpensOnlyItsOwnApplication() {
        String otherKey = simulation.thingsStack().addApplication("offices").apiKey();

        assertThat(error(send(anonymous(DOWN)))).isEqualTo("401 unauthenticated");
        assertThat(error(send(anonymous(DOWN).header("Authorization", "Bearer wrong"))))
                .isEqualTo("401 api_key_not_found");
        assertThat(error(send(anonymous(DOWN).header("Authorization", "Bearer " + otherKey))))
                .isEqualTo("403 no_application_rights");
        assertThat(send(request("/api/v3/applications/cold-chain/rights")).body())
                .contains("RIGHT_APPLICATION_TRAFFIC_DOWN_WRITE");
    }

    @Test
    void aDeviceIsAddressedByItsIdAndNotByItsEui() {
        String byEui = DOWN.replace(DEVICE, "eui-a840410000000001");

        assertThat(error(post(byEui + "/push", downlinks("A209", "")))).isEqualTo("404 device_not_found");
    }

    @Test
    void aDeviceWithoutASessionIsRefusedInTheAnswerAndInAnEvent() {
        simulation.add(
                application,
                Lht65n.withEui("A840410000000002").deviceId("boxed").neverJoined());

        var response = post(DOWN.replace(DEVICE, "boxed") + "/push", downlinks("A209", ""));

        assertThat(error(response)).isEqualTo("400 no_device_session");
        assertThat(receiver.last(DOWNLINK_FAILED).get("downlink_failed").toString())
                .contains("no_device_session", "fleet:cmd:1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    body | not json
                    downlinks | {"downlinks":{}}
                    f_port | {"downlinks":[{"frm_payload":"AA=="}]}
                    f_port | {"downlinks":[{"f_port":1},{"f_port":224}]}
                    frm_payload | {"downlinks":[{"f_port":1,"frm_payload":"!"}]}
                    priority | {"downlinks":[{"f_port":1,"priority":"URGENT"}]}
                    max_attempts | {"downlinks":[{"f_port":1,"confirmed_retry":{"max_attempts":33}}]}
                    """)
    void aBadBodyIsRefusedWithTheField(String field, String body) {
        var response = post(DOWN + "/push", body);

        assertThat(error(response)).isEqualTo("400 validation");
        assertThat(json(response.body()).get("message").asText()).contains("`" + field + "`");
        assertThat(application.queue(DEVICE)).isEmpty();
    }

    @Test
    void aCorrelationIdHasAtMostAHundredCharacters() {
        String body = downlinks("A209", "");

        assertThat(post(DOWN + "/push", body.replace("fleet:cmd:1", "x".repeat(100)))
                        .statusCode())
                .isEqualTo(200);
        assertThat(post(DOWN + "/push", body.replace("fleet:cmd:1", "x".repeat(101)))
                        .statusCode())
                .isEqualTo(400);
    }

    @Test
    void theRateLimitIsForTheWholeApplicationAndLiftsWithSimulatedTime() {
        simulation.add(application, Lht65n.withEui("A840410000000002").deviceId("freezer-2"));
        faults.rateLimit(1);
        push("A209");
        simulation.advanceBy(Duration.ofSeconds(15));

        var limited = post(DOWN.replace(DEVICE, "freezer-2") + "/push", downlinks("A209", ""));

        assertThat(error(limited)).isEqualTo("429 rate_limit_exceeded");
        assertThat(limited.headers().firstValue("X-Rate-Limit-Available")).contains("0");
        assertThat(limited.headers().firstValue("X-Rate-Limit-Retry")).contains("45");
        assertThat(limited.headers().firstValue("Retry-After")).isEmpty();
        simulation.advanceBy(Duration.ofSeconds(45));
        assertThat(push("A202").statusCode()).isEqualTo(200);
    }

    @Test
    void aFullQueueIsTheOther429() {
        faults.queueCapacity(1);
        push("A209");

        var full = push("A202");

        assertThat(error(full)).isEqualTo("429 downlink_queue_capacity");
        assertThat(full.headers().firstValue("X-Rate-Limit-Retry")).contains("0");
        assertThat(post(DOWN + "/replace", downlinks("A202", "")).statusCode()).isEqualTo(200);
        assertThat(application.queue(DEVICE)).extracting(TtsDownlink::hex).containsExactly("A202");
    }

    @ParameterizedTest
    @CsvSource({
        "RATE_LIMITED, 429 rate_limit_exceeded",
        "QUEUE_FULL, 429 downlink_queue_capacity",
        "UNAVAILABLE, 503 peer_unavailable"
    })
    void aPushCanBeMadeToFailOnce(PushFault fault, String error) {
        faults.push(fault).next(1);

        assertThat(error(push("A209"))).isEqualTo(error);
        push("A202");

        assertThat(application.accepted(DEVICE)).extracting(TtsDownlink::hex).containsExactly("A202");
    }

    @ParameterizedTest
    @CsvSource({"DROPPED_BEFORE_QUEUEING, 0", "DROPPED_AFTER_QUEUEING, 1"})
    void aDroppedConnectionDoesNotTellWhetherThePushWasAccepted(PushFault fault, int queued) {
        faults.push(fault).next(1);

        assertThatThrownBy(() -> push("A209")).isInstanceOf(UncheckedIOException.class);

        assertThat(list().path("downlinks")).hasSize(queued);
    }

    @Test
    void aPushThatTimesOutIsQueuedAllTheSame() throws Exception {
        CompletableFuture<Integer> published = new CompletableFuture<>();
        receiver.answerWith(event -> published.complete(1) ? 204 : 500);
        faults.push(PushFault.ANSWERED_LATE).next(1);
        var impatient = request(DOWN + "/push")
                .timeout(Duration.ofMillis(500))
                .POST(BodyPublishers.ofString(downlinks("A209", "")));

        assertThatThrownBy(() -> send(impatient)).hasCauseInstanceOf(HttpTimeoutException.class);

        published.get(30, TimeUnit.SECONDS);
        assertThat(list().path("downlinks")).hasSize(1);
    }

    @Test
    void idsAreValidAndUnique() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> simulation.thingsStack().addApplication("Cold Chain"))
                .withMessageContaining("lower-case");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> simulation.add(application, Lht65n.withEui("A840410000000001")))
                .withMessageContaining("already has");
    }
}
