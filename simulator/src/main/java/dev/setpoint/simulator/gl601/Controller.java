package dev.setpoint.simulator.gl601;

import dev.setpoint.simulator.time.Timeline;
import dev.setpoint.simulator.time.Timers;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Joins a tracker's parts, and carries commands between them. Callers hold the tracker's lock. */
final class Controller {
    private static final int COMMANDS_KEPT = 1000;

    final Faults faults = new Faults();
    final Memory memory;
    final Sensors sensors;
    final Link link;

    private final Reports reports;
    private final CommandHandler handler;
    private final Detection detection;
    private final Timers logTimer;
    private final Deque<String> received = new ArrayDeque<>();

    Controller(Object lock, Gl601Spec spec, InetSocketAddress server, Timeline timeline, long seed) {
        Frames frames = new Frames(spec.imei, 0);
        memory = new Memory(spec);
        sensors = new Sensors(spec, timeline, seed);
        reports = new Reports(timeline, memory, sensors);
        handler = new CommandHandler(memory, faults, frames, reports);
        link = new Link(lock, timeline, server, frames, reports, this::receive);
        detection = new Detection(lock, timeline, memory, sensors, reports, link::report);
        logTimer = new Timers(timeline, lock);
    }

    void logEvery(Duration period) {
        logTimer.after(period, () -> {
            link.report(reports.periodic());
            logEvery(period);
        });
    }

    void boot(Boot boot) {
        detection.restart();
        link.restart(boot);
    }

    void drainBattery() {
        sensors.drainBattery();
        link.report(reports.lowBattery());
    }

    String sms(String text) {
        Answer answer = Command.parse(text).map(handler::fromSms).orElse(Answer.SILENCE);
        detection.followSettings();
        answer.report().ifPresent(link::report);
        return String.join("", answer.replies());
    }

    List<String> received() {
        return List.copyOf(received);
    }

    private void receive(String text) {
        if (received.size() == COMMANDS_KEPT) {
            received.remove();
        }
        received.add(text);
        Answer answer = Command.parse(text).map(handler::fromServer).orElse(Answer.SILENCE);
        // Before the reply, since whoever sees that may move time at once.
        detection.followSettings();
        answer.replies().forEach(link::reply);
        answer.report().ifPresent(link::report);
    }
}
