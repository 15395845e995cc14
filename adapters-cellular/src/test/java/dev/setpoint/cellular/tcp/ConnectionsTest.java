package dev.setpoint.cellular.tcp;

import static dev.setpoint.cellular.wire.Samples.IMEI;
import static dev.setpoint.cellular.wire.Samples.NOW;
import static dev.setpoint.cellular.wire.Samples.SECONDS;
import static dev.setpoint.cellular.wire.Samples.heartbeat;
import static dev.setpoint.cellular.wire.Samples.live;
import static dev.setpoint.cellular.wire.Samples.record;
import static dev.setpoint.cellular.wire.Samples.stored;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.cellular.wire.Command;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.network.LineEvent;
import dev.setpoint.domain.network.Sender;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ConnectionsTest extends ListenerFixture {
    @Test
    void lineIsPluggedUntilItsSocketCloses() throws Exception {
        Tracker tracker = dial();
        tracker.send(HEARTBEAT);
        LineEvent.Said said = backend.next(LineEvent.Said.class);

        assertThat(said)
                .isEqualTo(new LineEvent.Said(said.sender(), NOW, said.line(), true, 7, Payload.of(0, HEARTBEAT)));
        assertThat(backend.lines).containsOnlyKeys(said.line());
        assertThat(listener.connections()).isEqualTo(1);
        tracker.close();
        assertThat(backend.next(LineEvent.HungUp.class).line()).isEqualTo(said.line());
        listener.close();
        assertThat(backend.lines).isEmpty();
        assertThat(backend.threads).noneMatch(name -> name.startsWith("cellular-io"));
    }

    @Test
    void strangerGetsNothingAndStoresNothing() throws Exception {
        backend.admits = false;
        Tracker tracker = dial();
        tracker.send(HEARTBEAT);

        assertThat(tracker.rest()).isEmpty();
        assertThat(backend.events).isEmpty();
    }

    @Test
    void deviceThatIsNoLongerAdmittedGetsNoCommand() throws Exception {
        Tracker tracker = settled();
        backend.admits = false;
        send("read", Command.READ_SLOTS);

        assertThat(tracker.rest()).isEmpty();
        backend.next(LineEvent.HungUp.class);
    }

    @Test
    void socketBelongsToItsFirstImei() throws Exception {
        Tracker tracker = settled();
        tracker.send(heartbeat("861234050000025", "C031", SECONDS));

        catchUp(tracker);
    }

    @Test
    void newLineClosesTheOld() throws Exception {
        Tracker old = settled();
        dial().send(HEARTBEAT);

        assertThat(old.rest()).isEmpty();
        assertThat(List.of(backend.next(LineEvent.class), backend.next(LineEvent.class)))
                .contains(new LineEvent.HungUp(new Sender(new DeviceId(IMEI), null, null), NOW, line.id()));
    }

    @Test
    void onlyALiveGoodbyeEndsCommands() throws Exception {
        Tracker tracker = settled();
        tracker.send(stored(record(SECONDS, 1, 0x04, 0)));
        tracker.send(live(record(SECONDS, 2, 0x04, 0)));
        backend.next(LineEvent.Said.class);
        backend.next(LineEvent.Said.class);
        backend.next(LineEvent.HungUp.class);
        send("read", Command.READ_SLOTS);
        listener.close();

        assertThat(tracker.rest()).isEmpty();
        assertThat(backend.events).isEmpty();
    }

    @Test
    void anotherModelGetsNoBytes() throws Exception {
        Tracker tracker = dial();
        tracker.send(heartbeat(IMEI, "C301", SECONDS));
        line = backend.lines.get(backend.next(LineEvent.Said.class).line());
        send("version", Command.REQUEST_VERSION);

        assertThat(backend.next(LineEvent.Replied.class).reply()).isEqualTo(LineEvent.Reply.REFUSED);
        listener.close();
        assertThat(tracker.rest()).isEmpty();
    }

    @Test
    void callerThatTakesNoCommandsMayOnlyBeAskedItsVersion() throws Exception {
        backend.takesCommands = false;
        Tracker tracker = online();
        send("read", Command.READ_SLOTS);
        send("version", Command.REQUEST_VERSION);

        assertThat(backend.next(LineEvent.Replied.class).reference()).isEqualTo("read");
        tracker.expect("AT@RTO=own-password,8,,,,");
    }

    @Test
    void fullQueueLosesNothingAndKeepsTheOrder() throws Exception {
        backend.full = true;
        backend.takesCommands = false;
        Tracker tracker = dial();
        tracker.send(HEARTBEAT);
        assertThat(backend.turnedAway.poll(10, TimeUnit.SECONDS)).isNotNull();
        tracker.send(live(record(SECONDS, 1, 0x50, 0)));
        tracker.close();
        backend.full = false;
        listener.tick();

        assertThat(backend.next(LineEvent.Said.class).first()).isTrue();
        assertThat(backend.next(LineEvent.Said.class).first()).isFalse();
        backend.next(LineEvent.HungUp.class);
    }

    @Test
    void slowStoreHoldsTheDeviceBack() throws Exception {
        Tracker tracker = settled();
        CompletableFuture<String> commit = new CompletableFuture<>();
        backend.durable = commit;
        for (int i = 0; i < 200; i++) {
            tracker.send(HEARTBEAT);
        }

        assertHeldBackAfter(32, tracker);
        commit.complete("");
        for (int i = 32; i < 200; i++) {
            backend.next(LineEvent.Said.class);
        }
    }

    @Test
    void framesBeyondTheRateWaitForTheNextMinute() throws Exception {
        listen(limits(10, 10, 2));
        backend.takesCommands = false;
        Tracker tracker = online();
        tracker.send(HEARTBEAT);
        tracker.send(HEARTBEAT);

        assertHeldBackAfter(1, tracker);
        pass(Duration.ofMinutes(1));
        backend.next(LineEvent.Said.class);
    }

    @Test
    void silentConnectionsAreClosed() throws Exception {
        Tracker nameless = dial();
        Tracker admitted = settled();

        pass(Duration.ofSeconds(30));
        assertThat(nameless.rest()).isEmpty();
        catchUp(admitted);
        pass(Duration.ofMinutes(100));
        assertThat(admitted.rest()).isEmpty();
        backend.next(LineEvent.HungUp.class);
    }

    @Test
    void unadmittedConnectionsHaveALimitOfTheirOwn() throws Exception {
        listen(limits(10, 1, 100));
        settled();
        dial();

        assertThat(dial().rest()).isEmpty();
        assertThat(listener.connections()).isEqualTo(2);
    }

    @Test
    void connectionsAreLimited() throws Exception {
        listen(limits(1, 10, 100));
        settled();

        assertThat(dial().rest()).isEmpty();
    }

    @Test
    void endlessNoiseClosesTheSocket() throws Exception {
        Tracker tracker = dial();
        tracker.send("+$".repeat(8200));

        assertThat(tracker.rest()).isEmpty();
    }

    @Test
    void deviceThatDoesNotReadIsHungUpOn() throws Exception {
        settled();
        for (int i = 0; i < 1000; i++) {
            send("long", new Command("TEST", false, List.of("0".repeat(1000))));
        }
        LineEvent event;
        do {
            event = backend.next(LineEvent.class);
        } while (event instanceof LineEvent.Replied);

        assertThat(event).isInstanceOf(LineEvent.HungUp.class);
    }

    @Test
    void closingHangsUpOpenLines() throws Exception {
        settled();
        listener.close();

        assertThat(backend.events).singleElement().isInstanceOf(LineEvent.HungUp.class);
        assertThat(listener.connections()).isZero();
    }

    @Test
    void portInUseIsReported() {
        listen(ListenerLimits.USUAL);
        InetSocketAddress taken = new InetSocketAddress(InetAddress.getLoopbackAddress(), listener.port());

        assertThatThrownBy(() -> CellularListener.start(taken, backend, backend, fleet, wall, ListenerLimits.USUAL))
                .hasCauseInstanceOf(SocketException.class);
    }

    /** A command goes through the same mailbox as frames, so its arrival shows that the line had its chance. */
    private void assertHeldBackAfter(int events, Tracker tracker) throws Exception {
        for (int i = 0; i < events; i++) {
            backend.next(LineEvent.Said.class);
        }
        send("version", Command.REQUEST_VERSION);
        tracker.hear();
        assertThat(backend.events).isEmpty();
    }

    private static ListenerLimits limits(int connections, int unadmitted, int framesPerMinute) {
        return new ListenerLimits(
                connections,
                unadmitted,
                Duration.ofSeconds(30),
                Duration.ofMinutes(100),
                Duration.ofHours(1),
                framesPerMinute);
    }
}
