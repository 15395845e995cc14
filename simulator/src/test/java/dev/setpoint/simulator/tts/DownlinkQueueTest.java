package dev.setpoint.simulator.tts;

import static dev.setpoint.simulator.tts.TtsEventType.DOWNLINK_ACK;
import static dev.setpoint.simulator.tts.TtsEventType.DOWNLINK_FAILED;
import static dev.setpoint.simulator.tts.TtsEventType.DOWNLINK_NACK;
import static dev.setpoint.simulator.tts.TtsEventType.DOWNLINK_QUEUED;
import static dev.setpoint.simulator.tts.TtsEventType.DOWNLINK_SENT;
import static dev.setpoint.simulator.tts.TtsEventType.UPLINK_MESSAGE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.simulator.lht65n.Ext;
import dev.setpoint.simulator.lht65n.ReceivedDownlink;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DownlinkQueueTest extends StackFixture {

    @Test
    void aConfirmedDownlinkIsQueuedThenSentThenAcknowledgedByTheNextUplink() {
        assertThat(push("A209").body()).isEqualTo("{}");
        assertThat(receiver.types()).containsExactly(DOWNLINK_QUEUED);

        passUplinks(2);

        assertThat(receiver.types())
                .containsExactly(DOWNLINK_QUEUED, UPLINK_MESSAGE, DOWNLINK_SENT, DOWNLINK_ACK, UPLINK_MESSAGE);
        assertThat(device.settings().ext()).isEqualTo(Ext.DS18B20_WITH_TIME);
    }

    @Test
    void theSendersCorrelationIdIsMixedAndSortedWithTheServers() {
        push("A209");
        passUplinks(1);

        assertThat(receiver.last(DOWNLINK_SENT).at("/downlink_sent/correlation_ids"))
                .extracting(id -> id.asText().replaceAll("[0-9A-Z]{26}$", "*"))
                .containsExactly("as:downlink:*", "as:up:*", "fleet:cmd:1", "gs:uplink:*");
    }

    @Test
    void theListShowsWhatWaitsButNotWhatIsInFlight() {
        push("A209");
        assertThat(list().at("/downlinks/0/frm_payload").asText()).isEqualTo("ogk=");
        assertThat(list().at("/downlinks/0/f_cnt").asInt()).isEqualTo(1);
        assertThat(receiver.last(DOWNLINK_QUEUED).get("downlink_queued").has("f_cnt"))
                .isFalse();

        passUplinks(1);

        assertThat(list()).hasToString("{}");
        assertThat(application.inFlight(DEVICE)).map(TtsDownlink::hex).contains("A209");
    }

    @Test
    void aNackedDownlinkGoesBehindNewerOnesAndOverwritesThem() {
        device.radio().downlinkLoss().next(1);
        push("A209");
        push("A202");

        passUplinks(4);

        assertThat(device.downlinks()).extracting(ReceivedDownlink::hex).containsExactly("A202", "A209");
        assertThat(receiver.events(DOWNLINK_QUEUED)).hasSize(2);
        assertThat(receiver.last(DOWNLINK_NACK).at("/downlink_nack/confirmed_retry"))
                .hasToString("{\"attempt\":2}");
    }

    @Test
    void aNackBringsBackADownlinkThatReplaceSeemedToCancel() {
        device.radio().downlinkLoss().next(1);
        push("A209");
        push("A202");
        passUplinks(1);

        assertThat(post(DOWN + "/replace", "{\"downlinks\":[]}").statusCode()).isEqualTo(200);
        passUplinks(3);

        assertThat(device.downlinks()).extracting(ReceivedDownlink::hex).containsExactly("A209");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    '' | 8
                    ,"confirmed_retry":{"attempt":1,"max_attempts":1} | 1
                    ,"confirmed_retry":{"max_attempts":1} | 2
                    """)
    void theServerGivesUpJustBeforeTheLastNack(String retry, int transmissions) {
        device.radio().downlinkLoss().always();
        post(DOWN + "/push", downlinks("A209", retry));

        passUplinks(12);

        assertThat(application.transmitted(DEVICE)).hasSize(transmissions);
        assertThat(receiver.events(DOWNLINK_NACK)).hasSize(transmissions);
        assertThat(receiver.types())
                .filteredOn(type -> type != UPLINK_MESSAGE)
                .endsWith(DOWNLINK_FAILED, DOWNLINK_NACK);
        assertThat(failure().get("name").asText()).isEqualTo("max_retries_reached");
    }

    @Test
    void aLostAckMakesTheDeviceHearTheCommandTwice() {
        push("A209");
        passUplinks(1);

        device.radio().uplinkLoss().next(1);
        passUplinks(3);

        assertThat(device.downlinks()).extracting(ReceivedDownlink::hex).containsExactly("A209", "A209");
    }

    @Test
    void theQueueSurvivesARejoinAndTheDownlinkInFlightIsNacked() {
        push("A209");
        push("A202");
        passUplinks(1);

        device.factoryReset();
        simulation.advanceBy(Duration.ofSeconds(6));
        assertThat(application.queue(DEVICE)).extracting(TtsDownlink::counter).containsExactly(1);
        passUplinks(2);

        assertThat(device.downlinks()).extracting(ReceivedDownlink::hex).containsExactly("A209", "A202", "A209");
    }

    @Test
    void otherSoftwareSharesTheQueue() {
        application.pushFromOtherSoftware(DEVICE, 1, "2801", false);
        push("A209");
        assertThat(list().get("downlinks").get(0).fieldNames())
                .toIterable()
                .containsExactly("session_key_id", "f_port", "f_cnt", "frm_payload", "correlation_ids");

        passUplinks(2);

        assertThat(device.downlinks()).extracting(ReceivedDownlink::hex).containsExactly("2801", "A209");
        assertThat(receiver.types()).doesNotContain(DOWNLINK_ACK, DOWNLINK_NACK);
    }

    @Test
    void otherSoftwareCanFlushTheQueueWithoutATrace() {
        push("A209");

        application.flushFromOtherSoftware(DEVICE);
        passUplinks(1);

        assertThat(receiver.types()).containsExactly(DOWNLINK_QUEUED, UPLINK_MESSAGE);
    }

    @Test
    void aLongDownlinkIsRefusedAtOnceOnlyIfNoDataRateCarriesIt() {
        assertThat(error(push("00".repeat(243)))).isEqualTo("400 application_downlink_too_long");
        assertThat(push("00".repeat(116)).statusCode()).isEqualTo(200);
        receiver.clear();

        passUplinks(1);

        assertThat(failure().get("name").asText()).isEqualTo("application_downlink_too_long");
        assertThat(device.downlinks()).isEmpty();
    }

    @Test
    void aGatewayCanFailToTransmit() {
        faults.gatewayFailure().next(1);
        push("A209");

        passUplinks(2);

        assertThat(failure().get("name").asText()).isEqualTo("transmission");
        assertThat(device.downlinks()).isEmpty();
    }

    private JsonNode failure() {
        return receiver.last(DOWNLINK_FAILED).at("/downlink_failed/error");
    }
}
