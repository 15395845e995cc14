package dev.setpoint.lorawan.tts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.DeviceQueue;
import dev.setpoint.domain.network.NetworkEvent;
import dev.setpoint.domain.network.NetworkEvent.DownlinkNews;
import dev.setpoint.domain.network.NetworkEvent.Fate;
import dev.setpoint.domain.network.QueueAnswer;
import dev.setpoint.domain.network.Sender;
import dev.setpoint.outbound.OutboundHttp;
import dev.setpoint.outbound.OutboundPolicy;
import dev.setpoint.simulator.Simulation;
import dev.setpoint.simulator.http.StubServer;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.tts.PushFault;
import dev.setpoint.simulator.tts.TtsApplication;
import dev.setpoint.simulator.tts.TtsDownlink;
import dev.setpoint.simulator.tts.TtsEventType;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The adapter against the simulated server, over HTTP in both directions. */
class SimulatedServerTest extends AdapterFixture {
    private static final String DEVICE = "freezer-1";

    private final Simulation simulation = Simulation.startingAt(NOW, 7);
    private final TtsApplication application = simulation.thingsStack().addApplication("cold-chain");
    private final Lht65n device =
            simulation.add(application, Lht65n.withEui(EUI.value()).deviceId(DEVICE));
    private final URI url = simulation.thingsStack().url();
    private final DeviceQueue queue = queue(url, application.apiKey(), DEVICE);
    private final StubServer webhook = new StubServer();

    @BeforeEach
    void join() {
        IntStream.range(0, 100).forEach(event -> webhook.answer(204, ""));
        application.webhook().pointAt(webhook.url("/hook"), "Bearer secret");
        simulation.advanceBy(Duration.ofMinutes(1));
    }

    @AfterEach
    void close() {
        simulation.close();
        webhook.close();
    }

    private QueueAnswer push() {
        return stack.push(queue, R1);
    }

    private void passUplinks(int count) {
        simulation.advanceBy(Duration.ofMinutes(20L * count));
    }

    private List<NetworkEvent> events() {
        return webhook.requests.stream()
                .flatMap(request -> parse(request.body()).stream())
                .toList();
    }

    private List<Fate> fates(String reference) {
        return events().stream()
                .flatMap(event -> event instanceof DownlinkNews news && Objects.equals(news.reference(), reference)
                        ? Stream.of(news.fate())
                        : Stream.empty())
                .toList();
    }

    @Test
    void aJoinAndItsFirstUplinkAreRead() {
        assertThat(events()).extracting(NetworkEvent::sender).containsOnly(new Sender(EUI, DEVICE, "cold-chain"));
        assertThat(events().get(0)).isInstanceOf(NetworkEvent.Join.class);
        assertThat(((NetworkEvent.Uplink) events().get(1)).counter()).isZero();
    }

    @Test
    void aDownlinkCarriesItsReferenceFromBeforeThePushReturns() {
        assertThat(push()).isEqualTo(new QueueAnswer.Queued());
        assertThat(fates("r1")).containsExactly(Fate.QUEUED);
        assertThat(stack.find(queue, R1)).isEqualTo(new QueueAnswer.Queued());

        passUplinks(2);

        assertThat(fates("r1")).containsExactly(Fate.QUEUED, Fate.SENT, Fate.ACKNOWLEDGED);
        assertThat(device.settings().interval()).hasMinutes(10);
    }

    @Test
    void aBareAckWithoutASentEventStillCounts() {
        application.faults().eventLoss(TtsEventType.DOWNLINK_SENT).always();
        application.faults().bareDownlinkEvents().always();
        push();

        passUplinks(2);

        assertThat(fates("r1")).containsExactly(Fate.QUEUED, Fate.ACKNOWLEDGED);
    }

    @Test
    void aLostDownlinkIsTransmittedOnceAndCannotOvertakeANewerOne() {
        device.radio().downlinkLoss().next(1);
        push();
        stack.push(queue, parcel(new Payload(2, "01000384"), "r2"));

        passUplinks(5);

        assertThat(fates("r1")).endsWith(Fate.UNACKNOWLEDGED).doesNotContain(Fate.RETRYING);
        assertThat(application.transmitted(DEVICE))
                .extracting(TtsDownlink::hex)
                .containsExactly("01000258", "01000384");
    }

    @Test
    void otherSoftwaresNackIsNotFinal() {
        device.radio().downlinkLoss().next(1);
        application.pushFromOtherSoftware(DEVICE, 2, "A201", true);

        passUplinks(3);

        assertThat(fates(null)).containsExactly(Fate.QUEUED, Fate.SENT, Fate.RETRYING, Fate.SENT, Fate.ACKNOWLEDGED);
    }

    @Test
    void withdrawingKeepsOtherSoftwaresItemsInOrder() {
        application.pushFromOtherSoftware(DEVICE, 7, "A201", true);
        push();
        application.pushFromOtherSoftware(DEVICE, 8, "A801", false);

        assertThat(stack.withdraw(queue, R1)).isEqualTo(new QueueAnswer.Withdrawn());

        assertThat(application.queue(DEVICE))
                .extracting(TtsDownlink::port, TtsDownlink::hex, TtsDownlink::confirmed, TtsDownlink::priority)
                .containsExactly(tuple(7, "A201", true, "LOWEST"), tuple(8, "A801", false, "LOWEST"));
        assertThat(stack.find(queue, R1)).isEqualTo(new QueueAnswer.Absent());
    }

    @Test
    void aDownlinkInFlightCannotBeWithdrawnAndDoesNotComeBack() {
        device.radio().downlinkLoss().next(1);
        push();
        passUplinks(1);

        assertThat(stack.withdraw(queue, R1)).isEqualTo(new QueueAnswer.Absent());

        passUplinks(3);
        assertThat(application.transmitted(DEVICE)).hasSize(1);
    }

    @Test
    void aGatewayThatCannotTransmitLeavesRoomForAnotherTry() {
        application.faults().gatewayFailure().next(1);
        push();

        passUplinks(1);

        assertThat(fates("r1")).containsExactly(Fate.QUEUED, Fate.NOT_SENT);
    }

    @Test
    void aDeviceThatNeverJoinedHasNoSession() {
        simulation.add(
                application,
                Lht65n.withEui("A840410000000002").deviceId("spare").neverJoined());

        assertThat(stack.push(queue(url, application.apiKey(), "spare"), R1)).isEqualTo(new QueueAnswer.NoSession());
        assertThat(fates("r1")).containsExactly(Fate.NO_SESSION);
    }

    @ParameterizedTest
    @CsvSource({
        "RATE_LIMITED, Unavailable, Absent",
        "QUEUE_FULL, NotNow, Absent",
        "UNAVAILABLE, Uncertain, Absent",
        "DROPPED_BEFORE_QUEUEING, Uncertain, Absent",
        "DROPPED_AFTER_QUEUEING, Uncertain, Queued"
    })
    void theQueueTellsWhatAFailedPushDid(PushFault fault, String answer, String found) {
        application.faults().push(fault).next(1);

        assertThat(push().getClass().getSimpleName()).isEqualTo(answer);
        assertThat(stack.find(queue, R1).getClass().getSimpleName()).isEqualTo(found);
    }

    @Test
    void aPushThatTimesOutIsUncertain() {
        application.faults().push(PushFault.ANSWERED_LATE).next(1);

        try (OutboundHttp impatient = new OutboundHttp(OutboundPolicy.parse("127.0.0.1"), Duration.ofSeconds(2))) {
            assertThat(new ThingsStack(impatient).push(queue, R1)).isInstanceOf(QueueAnswer.Uncertain.class);
        }
        assertThat(stack.find(queue, R1)).isEqualTo(new QueueAnswer.Queued());
    }

    @Test
    void aWrongKeyStopsTheConnectionAndAnUnknownDeviceOnlyItself() {
        String foreignKey = simulation.thingsStack().addApplication("other").apiKey();

        assertThat(((QueueAnswer.Unavailable) stack.find(queue(url, "NNSXS.X", DEVICE), R1)).reason())
                .contains("API key is wrong");
        assertThat(((QueueAnswer.Unavailable) stack.find(queue(url, foreignKey, DEVICE), R1)).reason())
                .contains("lacks the right");
        assertThat(((QueueAnswer.NotNow) stack.find(queue(url, application.apiKey(), "nobody"), R1)).reason())
                .contains("no device nobody");
    }
}
