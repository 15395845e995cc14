package dev.setpoint.simulator.lht65n;

import dev.setpoint.simulator.radio.Downlink;
import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.radio.Network;
import dev.setpoint.simulator.radio.Payload;
import dev.setpoint.simulator.radio.Uplink;
import dev.setpoint.simulator.time.Timeline;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.UnaryOperator;

/** One device, ten seconds after power-up, on a network that only listens and hands over what it is given. */
final class Bench implements Network.Endpoint {
    static final Instant START = Instant.parse("2026-03-02T08:00:00Z");

    record Heard(Instant at, int port, Payload payload, int counter, boolean ack, boolean confirmed) {
        String hex() {
            return payload.hex();
        }
    }

    final Lht65n device;
    final List<Heard> heard = new ArrayList<>();
    int joins;

    private final Timeline timeline = new Timeline(START);
    private final Queue<Downlink> waiting = new ArrayDeque<>();

    Bench(String firmware) {
        this(spec().firmware(firmware));
    }

    Bench(Lht65nSpec spec) {
        device = Lht65n.install(spec, (devEui, deviceId) -> this, timeline, 1);
        pass(Duration.ofSeconds(10));
    }

    Bench(String firmware, UnaryOperator<Options> options) {
        this(spec().firmware(firmware).settings(Settings.FACTORY.withOptions(options)));
    }

    static Lht65nSpec spec() {
        return Lht65n.withEui("A840410000000001");
    }

    @Override
    public void join() {
        joins++;
    }

    @Override
    public Optional<Downlink> receive(Uplink uplink) {
        Frame frame = uplink.frame();
        heard.add(new Heard(
                timeline.now(), frame.port(), frame.payload(), uplink.counter(), uplink.ack(), uplink.confirmed()));
        return Optional.ofNullable(waiting.poll());
    }

    Instant now() {
        return timeline.now();
    }

    void queue(String hex, boolean confirmed) {
        waiting.add(new Downlink(new Frame(2, Payload.ofHex(hex)), confirmed));
    }

    /** Hands over a confirmed downlink, and returns what the device sends in the next 20 s. */
    List<Heard> deliver(String hex) {
        queue(hex, true);
        measure();
        return pass(Duration.ofSeconds(20));
    }

    Heard measure() {
        device.pressButton();
        return pass(Duration.ofSeconds(1)).get(0);
    }

    /** Returns the uplinks of that time. */
    List<Heard> pass(Duration duration) {
        int before = heard.size();
        Instant limit = timeline.now().plus(duration);
        for (var task = timeline.moveToNextTask(limit); task.isPresent(); task = timeline.moveToNextTask(limit)) {
            task.get().run();
        }
        return List.copyOf(heard.subList(before, heard.size()));
    }
}
