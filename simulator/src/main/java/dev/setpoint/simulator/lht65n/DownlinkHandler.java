package dev.setpoint.simulator.lht65n;

import dev.setpoint.simulator.lht65n.Command.Action;
import dev.setpoint.simulator.lht65n.ReceivedDownlink.Outcome;
import dev.setpoint.simulator.radio.Downlink;
import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.time.Timeline;
import dev.setpoint.simulator.time.Timers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Obeys downlinks, answers them and keeps a list of them. The device's lock guards it. */
final class DownlinkHandler {
    static final Duration ANSWER_DELAY = Duration.ofSeconds(4);

    private static final Duration RESPONSE_DELAY = Duration.ofSeconds(2);
    private static final String VERSION_REQUEST = "2601";

    /** The status frame or the reboot notice takes the place of the stack's response. */
    private static final Set<Command> NEVER_ECHOED =
            Set.of(Action.REPORT_STATUS, Action.REBOOT, Action.FACTORY_RESET, Action.NONE_BUT_RESTART);

    private final Controller controller;
    private final Sensors sensors;
    private final Timeline timeline;
    private final Timers timers;
    private final Responder responder = new Responder();
    private final List<ReceivedDownlink> received = new ArrayList<>();

    boolean ignoresWrites;
    boolean refusesWrites;

    DownlinkHandler(Controller controller, Sensors sensors, Timeline timeline, Timers timers) {
        this.controller = controller;
        this.sensors = sensors;
        this.timeline = timeline;
        this.timers = timers;
    }

    List<ReceivedDownlink> received() {
        return List.copyOf(received);
    }

    List<ReceivedDownlink> unsupported() {
        return received.stream()
                .filter(downlink -> downlink.outcome() == Outcome.UNSUPPORTED)
                .filter(downlink -> !downlink.hex().equals(VERSION_REQUEST))
                .toList();
    }

    void stop() {
        timers.cancelAll();
        responder.restart();
    }

    void receive(Downlink downlink) {
        Frame frame = downlink.frame();
        Firmware firmware = controller.firmware();
        Optional<Command> command = CommandParser.parse(frame.payload(), firmware);
        Outcome outcome = command.map(this::obey).orElse(Outcome.UNSUPPORTED);
        received.add(new ReceivedDownlink(
                timeline.now(), frame.port(), frame.payload().hex(), firmware, outcome));
        if (outcome.looksAccepted()) {
            responder.noteAccepted();
        }
        if (outcome == Outcome.REFUSED || command.filter(NEVER_ECHOED::contains).isEmpty()) {
            int level = controller.settings().options().responseLevel();
            responder
                    .responseTo(downlink, outcome, level, firmware)
                    .ifPresent(response -> timers.after(
                            RESPONSE_DELAY, () -> controller.uplinks().sendUnconfirmed(response)));
        }
    }

    private Outcome obey(Command command) {
        if (command.isWrite() && (refusesWrites || ignoresWrites)) {
            return refusesWrites ? Outcome.REFUSED : Outcome.IGNORED;
        }
        if (command instanceof Action action) {
            return perform(action);
        }
        if (command instanceof Command.Change change) {
            controller.store(change.edit().apply(controller.settings()));
        } else if (command instanceof Command.SetCount set) {
            sensors.count = set.count();
        } else if (command instanceof Command.SetClock set) {
            controller.clock().set(set.time());
        } else if (command instanceof Command.Poll poll) {
            controller.uplinks().logSender().answer(poll);
        }
        return Outcome.OBEYED;
    }

    private Outcome perform(Action action) {
        switch (action) {
            case REPORT_STATUS -> shortly(() -> controller.send(Frames.status(sensors, controller.firmware())));
            case REPORT_ALARM ->
                shortly(() -> controller.send(
                        Frames.alarmReadBack(controller.settings().alarm())));
            case REBOOT, NONE_BUT_RESTART -> restartWithNotice(controller::reboot);
            case FACTORY_RESET -> restartWithNotice(controller::factoryReset);
            case ERASE_LOG -> controller.uplinks().eraseLog();
            case NONE -> {}
        }
        return action == Action.NONE || action == Action.NONE_BUT_RESTART ? Outcome.NOT_SIMULATED : Outcome.OBEYED;
    }

    private void restartWithNotice(Runnable restart) {
        shortly(() -> {
            controller.uplinks().sendRebootNotice();
            restart.run();
        });
    }

    private void shortly(Runnable task) {
        timers.after(ANSWER_DELAY, task);
    }
}
