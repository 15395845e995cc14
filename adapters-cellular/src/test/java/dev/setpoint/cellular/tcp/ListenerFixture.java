package dev.setpoint.cellular.tcp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.cellular.wire.Command;
import dev.setpoint.cellular.wire.Samples;
import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.line.Line;
import dev.setpoint.domain.network.LineEvent;
import dev.setpoint.domain.network.Parcel;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** A listener on the loopback address, with clocks that tests set. */
abstract class ListenerFixture {
    static final byte[] HEARTBEAT = Samples.heartbeat(Samples.IMEI, "C031", Samples.SECONDS);

    final Backend backend = new Backend();
    final SetClock fleet = new SetClock(Samples.NOW.plusNanos(999));
    final SetClock wall = new SetClock(Samples.NOW.minusSeconds(86_400));
    private final List<Tracker> trackers = new ArrayList<>();

    CellularListener listener;
    Line line;

    void listen(ListenerLimits limits) {
        listener = CellularListener.start(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), backend, backend, fleet, wall, limits);
    }

    Tracker dial() throws IOException {
        if (listener == null) {
            listen(ListenerLimits.USUAL);
        }
        Tracker tracker = new Tracker(listener.port());
        trackers.add(tracker);
        return tracker;
    }

    Tracker online() throws Exception {
        Tracker tracker = dial();
        tracker.send(HEARTBEAT);
        line = backend.lines.get(backend.next(LineEvent.Said.class).line());
        return tracker;
    }

    /** Returns a tracker that has been through the line's own commands. */
    Tracker settled() throws Exception {
        Tracker tracker = online();
        tracker.send(tracker.expect("AT@TMA?own-password,").reply("QRY", "1,1,,0,0,,,"));
        backend.next(LineEvent.Said.class);
        acknowledgeReadings(tracker);
        return tracker;
    }

    void acknowledgeReadings(Tracker tracker) throws Exception {
        for (int id : List.of(121, 122, 97)) {
            tracker.send(tracker.expect("AT@RTO=own-password,0," + id + ",,,").reply("ACK", "0"));
        }
        catchUp(tracker);
    }

    /** Returns once all that the tracker sent has been taken, and shows that it caused no event. */
    void catchUp(Tracker tracker) throws Exception {
        tracker.send(HEARTBEAT);
        assertThat(backend.next(LineEvent.Said.class).payload()).isEqualTo(Payload.of(0, HEARTBEAT));
    }

    void send(String reference, Command command) {
        line.send(new Parcel(reference, null, command.masked(), Samples.NOW));
    }

    void pass(Duration time) {
        wall.advance(time);
        listener.tick();
    }

    @AfterEach
    void stop() throws IOException {
        listener.close();
        for (Tracker tracker : trackers) {
            tracker.close();
        }
    }
}
