package dev.setpoint.simulator.lht65n;

import dev.setpoint.simulator.lht65n.LogSender.Receipt;
import dev.setpoint.simulator.radio.Exchange;
import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.radio.Modem;
import dev.setpoint.simulator.time.Timeline;
import dev.setpoint.simulator.time.Timers;
import java.time.Duration;
import java.time.Instant;
import java.util.random.RandomGenerator;

/** The running firmware: it holds the settings, joins, and reports on schedule. The device's lock guards it. */
final class Controller implements AlarmWatch.Transmitter, LogSender.Transmitter {
    /** From power-up to the first measurement; the join falls in between. */
    static final Duration START_UP = Duration.ofSeconds(10);

    private static final Duration JOIN_TO_MEASUREMENT = Duration.ofSeconds(5);
    private static final Duration PROBE_ID_TO_MEASUREMENT = Duration.ofSeconds(3);
    private static final Duration JOIN_RETRY = Duration.ofMinutes(1);
    private static final Duration BUTTON_DELAY = Duration.ofSeconds(1);
    private static final int JITTER_MICROS = 900_000;

    private final Timeline timeline;
    private final Modem modem;
    private final Sensors sensors;
    private final RandomGenerator dice;
    private final Timers tasks;
    private final Timers schedule;
    private final AlarmWatch alarms;
    private final DeviceClock clock;
    private final Datalog log = new Datalog();
    private final LogSender logSender;
    private final DownlinkHandler downlinks;
    private Firmware firmware;
    private Settings settings = Settings.FACTORY;
    private boolean reporting;

    Controller(Object lock, Timeline timeline, Modem modem, Sensors sensors, Firmware firmware, RandomGenerator dice) {
        this.timeline = timeline;
        this.modem = modem;
        this.sensors = sensors;
        this.firmware = firmware;
        this.dice = dice;
        tasks = new Timers(timeline, lock);
        schedule = new Timers(timeline, lock);
        alarms = new AlarmWatch(timeline, new Timers(timeline, lock), sensors, this);
        clock = new DeviceClock(timeline);
        logSender = new LogSender(log, new Timers(timeline, lock), new Timers(timeline, lock), this);
        downlinks = new DownlinkHandler(this, sensors, timeline, new Timers(timeline, lock));
    }

    Firmware firmware() {
        return firmware;
    }

    Settings settings() {
        return settings;
    }

    DeviceClock clock() {
        return clock;
    }

    Datalog log() {
        return log;
    }

    DownlinkHandler downlinks() {
        return downlinks;
    }

    boolean isJoined() {
        return modem.isJoined();
    }

    void halt() {
        tasks.cancelAll();
        schedule.cancelAll();
        alarms.stop();
        logSender.stop();
        downlinks.stop();
        modem.forgetSession();
        reporting = false;
    }

    void boot(Duration untilFirstMeasurement) {
        halt();
        Instant firstMeasurement = timeline.now().plus(untilFirstMeasurement);
        tasks.at(firstMeasurement.minus(JOIN_TO_MEASUREMENT), () -> join(firstMeasurement));
    }

    void reboot() {
        boot(START_UP);
    }

    void factoryReset() {
        bootFresh(firmware);
    }

    void bootFresh(Firmware firmware) {
        this.firmware = firmware;
        settings = Settings.FACTORY;
        sensors.count = 0;
        reboot();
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
        if (reporting && !changed.watchesLike(old)) {
            alarms.start(changed);
        }
        if (!changed.options().replay()) {
            logSender.stopReplay();
        }
    }

    void answer(Command.Poll poll) {
        logSender.answer(poll);
    }

    void eraseLog() {
        logSender.stop();
        log.erase();
    }

    @Override
    public void sendMeasurement() {
        if (!modem.isJoined()) {
            return;
        }
        alarms.noteMeasurementSent();
        Reading reading = sensors.read(settings.ext(), clock.now());
        log.add(reading);
        send(Frames.measurement(reading, clock.isLost(), firmware), acknowledged -> {
            if (!acknowledged && settings.options().replay()) {
                log.markNewestUnacknowledged();
            }
        });
    }

    @Override
    public void send(Frame frame) {
        send(frame, Receipt.UNWANTED);
    }

    @Override
    public void send(Frame frame, Receipt receipt) {
        transmit(frame, settings.options().confirmsUplinks(), receipt);
    }

    void sendUnconfirmed(Frame frame) {
        transmit(frame, false, Receipt.UNWANTED);
    }

    /** The device is going down, so it misses whatever is sent in reply. */
    void sendRebootNotice() {
        modem.send(Frames.rebootNotice(firmware), false);
    }

    private void transmit(Frame frame, boolean confirmed, Receipt receipt) {
        Exchange exchange = modem.send(frame, confirmed);
        receipt.note(exchange.acknowledged());
        if (exchange.delivered()) {
            clock.noteDeliveredUplink(settings.options());
        }
        if (exchange.acknowledged() && settings.options().replay()) {
            logSender.resumeReplay();
        }
        exchange.downlink().ifPresent(downlinks::receive);
    }

    private void join(Instant firstMeasurement) {
        if (modem.join()) {
            clock.noteJoin(settings.options());
            tasks.at(firstMeasurement.minus(PROBE_ID_TO_MEASUREMENT), this::sendProbeIdDaily);
            tasks.at(firstMeasurement, this::startReporting);
        } else {
            tasks.after(JOIN_RETRY, () -> join(firstMeasurement.plus(JOIN_RETRY)));
        }
    }

    private void sendProbeIdDaily() {
        tasks.after(Duration.ofDays(1), this::sendProbeIdDaily);
        if (settings.options().probeId() && sensors.probePlugged) {
            Frames.probeId(sensors.read(settings.ext(), clock.now()), sensors.probeSerial, firmware)
                    .ifPresent(this::send);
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
}
