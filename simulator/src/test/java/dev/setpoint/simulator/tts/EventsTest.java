package dev.setpoint.simulator.tts;

import static dev.setpoint.simulator.tts.TtsEventType.DOWNLINK_ACK;
import static dev.setpoint.simulator.tts.TtsEventType.DOWNLINK_QUEUED;
import static dev.setpoint.simulator.tts.TtsEventType.JOIN_ACCEPT;
import static dev.setpoint.simulator.tts.TtsEventType.UPLINK_MESSAGE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EventsTest extends StackFixture {

    @Test
    void theFirstUplinkOfASessionHasNoFrameCounter() {
        passUplinks(1);
        JsonNode before = receiver.last(UPLINK_MESSAGE).get("uplink_message");
        device.reboot();

        simulation.advanceBy(Duration.ofSeconds(10));

        JsonNode event = receiver.last(UPLINK_MESSAGE);
        assertThat(before.get("f_cnt").asInt()).isEqualTo(1);
        assertThat(event.get("uplink_message").has("f_cnt")).isFalse();
        assertThat(event.at("/uplink_message/session_key_id"))
                .isEqualTo(receiver.last(JOIN_ACCEPT).at("/join_accept/session_key_id"))
                .isNotEqualTo(before.get("session_key_id"));
        assertThat(event.get("received_at").asText()).isEqualTo("2026-03-02T08:21:10Z");
        assertThat(event.at("/end_device_ids/dev_eui").asText()).isEqualTo("A840410000000001");
    }

    @Test
    void onlyAConfirmedUplinkIsMarkedSo() {
        push("3401");

        passUplinks(2);

        List<JsonNode> uplinks = receiver.events(UPLINK_MESSAGE);
        assertThat(uplinks).hasSize(2);
        assertThat(uplinks.get(0).get("uplink_message").has("confirmed")).isFalse();
        assertThat(uplinks.get(1).at("/uplink_message/confirmed").booleanValue())
                .isTrue();
    }

    @Test
    void aBareDownlinkEventNamesTheDeviceOnlyByItsIds() {
        faults.bareDownlinkEvents().always();

        push("A209");

        JsonNode event = receiver.last(DOWNLINK_QUEUED);
        assertThat(event.has("received_at")).isFalse();
        assertThat(event.get("end_device_ids"))
                .isEqualTo(
                        json("{\"device_id\":\"freezer-1\",\"application_ids\":{\"application_id\":\"cold-chain\"}}"));
    }

    @Test
    void anAckCanComeWithoutASentEventAndAfterItsUplink() {
        faults.eventLoss(TtsEventType.DOWNLINK_SENT).always();
        faults.ackAfterUplink().always();
        push("A209");

        passUplinks(2);

        assertThat(receiver.types()).containsExactly(DOWNLINK_QUEUED, UPLINK_MESSAGE, UPLINK_MESSAGE, DOWNLINK_ACK);
    }

    @Test
    void eventsGetLostAndDoubled() {
        faults.eventLoss().next(1);
        faults.eventDoubling().next(1);

        passUplinks(3);

        assertThat(counters()).containsExactly(2, 2, 3);
        assertThat(receiver.events().get(0)).isEqualTo(receiver.events().get(1));
    }

    @Test
    void delayedEventsAreOvertakenButArrive() {
        faults.eventDelay().withProbability(0.5);
        passUplinks(30);
        faults.eventDelay().never();
        passUplinks(3);

        List<Integer> inOrder = IntStream.rangeClosed(1, 33).boxed().toList();
        assertThat(counters()).containsExactlyInAnyOrderElementsOf(inOrder).isNotEqualTo(inOrder);
    }

    @Test
    void aReceiverMayPushWhileItHandlesAnEventOfTheSameDevice() {
        receiver.answerWith(event -> event.has("uplink_message") ? push("A209").statusCode() : 204);

        passUplinks(1);

        assertThat(receiver.types()).containsExactly(UPLINK_MESSAGE, DOWNLINK_QUEUED);
        assertThat(application.webhook().refused() + application.webhook().unanswered())
                .isZero();
    }

    @Test
    void aRefusedEventIsCountedAndNotRepeated() {
        receiver.answerWith(event -> 503);

        passUplinks(2);

        assertThat(counters()).containsExactly(1, 2);
        assertThat(application.webhook().refused()).isEqualTo(2);
    }

    @Test
    void aReplayWaitsForABusyReceiverAndKeepsTheOrder() {
        application.webhook().retryWhileBusy(true);
        receiver.answerWith(event -> receiver.events().size() < 3 ? 503 : 204);

        passUplinks(2);

        assertThat(counters()).containsExactly(1, 1, 1, 2);
        assertThat(application.webhook().refused()).isZero();
    }

    private List<Integer> counters() {
        return receiver.events(UPLINK_MESSAGE).stream()
                .map(event -> event.at("/uplink_message/f_cnt").asInt())
                .toList();
    }
}
