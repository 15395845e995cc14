package dev.setpoint.simulator.lht65n;

import dev.setpoint.simulator.lht65n.Command.Action;
import dev.setpoint.simulator.lht65n.ReceivedDownlink.Outcome;
import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.radio.Modem;
import dev.setpoint.simulator.time.Timeline;
import dev.setpoint.simulator.time.Timers;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** The running firmware: it joins, reports on schedule and obeys downlinks. The device's lock guards it. */
final class Controller implements AlarmWatch.Transmitter {
    /** From power-up to the first measurement; the join falls in between. */
    static final Duration START_UP = Duration.ofSeconds(10);

    private static final Duration JOIN_TO_MEASUREMENT = Duration.ofSeconds(5);
    private static final Duration JOIN_RETRY = Duration.ofMinutes(1);
    private static final Duration ANSWER_DELAY = Duration.ofSeconds(4);
    private static final Duration BUTTON_DELAY = Duration.ofSeconds(1);
    private static final int JITTER_MICROS = 900_000;

    private final Timeline timeline;
    private final Modem modem;
    private final Sensors sensors;
    private final RandomGenerator dice;
    private final Timers tasks;
    private final Timers schedule;
    private final AlarmWatch alarms;
    private final List<ReceivedDownlink> received = new ArrayList<>();
    private Firmware firmware;
    private Settings settings = Settings.FACTORY;
    private boolean reporting;
    private boolean ignoresWrites;

    Controller(Object lock, Timeline timeline, Modem modem, Sensors sensors, Firmware firmware, RandomGenerator dice) {
        this.timeline = timeline;
        this.modem = modem;
        this.sensors = sensors;
        this.firmware = firmware;
        this.dice = dice;
        tasks = new Timers(timeline, lock);
        schedule = new Timers(timeline, lock);
        alarms = new AlarmWatch(timeline, new Timers(timeline, lock), sensors, this);
    }

    Firmware firmware() {
        return firmware;
    }

    Settings settings() {
        return settings;
    }

    List<ReceivedDownlink> received() {
        return List.copyOf(received);
    }

    boolean isJoined() {
        return modem.isJoined();
    }

    void setIgnoresWrites(boolean ignoresWrites) {
        this.ignoresWrites = ignoresWrites;
    }

    void boot(Duration untilFirstMeasurement) {
        tasks.cancelAll();
        schedule.cancelAll();
        alarms.stop();
        modem.forgetSession();
        reporting = false;
        Instant firstMeasurement = timeline.now().plus(untilFirstMeasurement);
        tasks.at(firstMeasurement.minus(JOIN_TO_MEASUREMENT), () -> join(firstMeasurement));
    }

    void bootFresh(Firmware firmware) {
        this.firmware = firmware;
        settings = Settings.FACTORY;
        sensors.count = 0;
        boot(START_UP);
    }

    void pressButton() {
        tasks.after(BUTTON_DELAY, this::sendMeasurement);
    }

    void store(Settings changed) {
        changed.requireFit(firmware);
        Settings old = settings;
        settings = changed;
        if (reporting && !changed.interval().equals(old.interval())) {
            schedule.cancelAll();
            scheduleMeasurement(timeline.now().plus(changed.interval()));
        }
        if (reporting && !changed.withInterval(old.interval()).equals(old)) {
            alarms.start(changed);
        }
    }

    @Override
    public void sendMeasurement() {
        alarms.noteMeasurementSent();
        send(Frames.measurement(sensors, settings.ext(), firmware));
    }

    @Override
    public void send(Frame frame) {
        modem.send(frame).ifPresent(this::receive);
    }

    private void join(Instant firstMeasurement) {
        if (modem.join()) {
            tasks.at(firstMeasurement, this::startReporting);
        } else {
            tasks.after(JOIN_RETRY, () -> join(firstMeasurement.plus(JOIN_RETRY)));
        }
    }

    private void startReporting() {
        reporting = true;
        alarms.start(settings);
        scheduleMeasurement(timeline.now().plus(settings.interval()));
        sendMeasurement();
    }

    /** The jitter does not add up: each uplink is late against its own slot. */
    private void scheduleMeasurement(Instant slot) {
        schedule.at(slot.plusNanos(1000L * dice.nextInt(JITTER_MICROS)), () -> {
            // First, because the uplink may bring a new interval that cancels this timer.
            scheduleMeasurement(slot.plus(settings.interval()));
            sendMeasurement();
        });
    }

    private void receive(Frame frame) {
        Outcome outcome =
                CommandParser.parse(frame.payload(), firmware).map(this::obey).orElse(Outcome.UNSUPPORTED);
        received.add(new ReceivedDownlink(
                timeline.now(), frame.port(), frame.payload().hex(), firmware, outcome));
    }

    private Outcome obey(Command command) {
        if (command instanceof Action action) {
            return perform(action);
        }
        if (ignoresWrites) {
            return Outcome.IGNORED;
        }
        if (command instanceof Command.Change change) {
            store(change.edit().apply(settings));
        } else if (command instanceof Command.SetCount set) {
            sensors.count = set.count();
        }
        return Outcome.OBEYED;
    }

    private Outcome perform(Action action) {
        return switch (action) {
            case REPORT_STATUS -> shortly(() -> send(Frames.status(sensors, firmware)));
            case REPORT_ALARM -> shortly(() -> send(Frames.alarmReadBack(settings.alarm())));
            case REBOOT -> restartWithNotice(() -> boot(START_UP));
            case FACTORY_RESET -> restartWithNotice(() -> bootFresh(firmware));
            case NONE -> Outcome.NOT_SIMULATED;
        };
    }

    private Outcome restartWithNotice(Runnable restart) {
        return shortly(() -> {
            // The device is going down, so it misses whatever is sent in reply to the notice.
            modem.send(Frames.rebootNotice(firmware));
            restart.run();
        });
    }

    private Outcome shortly(Runnable task) {
        tasks.after(ANSWER_DELAY, task);
        return Outcome.OBEYED;
    }
}
