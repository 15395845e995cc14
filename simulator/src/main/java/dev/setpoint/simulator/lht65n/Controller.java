package dev.setpoint.simulator.lht65n;

import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.radio.Modem;
import dev.setpoint.simulator.time.Timeline;
import dev.setpoint.simulator.time.Timers;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.random.RandomGenerator;

/** The running firmware: it holds the settings, joins, and reports on schedule. The device's lock guards it. */
final class Controller implements AlarmWatch.Transmitter {
    /** From power-up to the first measurement; the join falls in between. */
    static final Duration START_UP = Duration.ofSeconds(10);

    private static final Duration JOIN_TO_MEASUREMENT = Duration.ofSeconds(5);
    private static final Duration PROBE_ID_TO_MEASUREMENT = Duration.ofSeconds(3);
    private static final Duration JOIN_RETRY = Duration.ofMinutes(1);
    private static final Duration BUTTON_DELAY = Duration.ofSeconds(1);
    private static final int JITTER_MICROS = 900_000;

    final Map<InertSetting, String> inertSettings = new EnumMap<>(InertSetting.class);

    private final Timeline timeline;
    private final Modem modem;
    private final Sensors sensors;
    private final RandomGenerator dice;
    private final Timers tasks;
    private final Timers schedule;
    private final AlarmWatch alarms;
    private final DeviceClock clock;
    private final Uplinks uplinks;
    private final DownlinkHandler downlinks;
    private Firmware firmware;
    private Settings settings = Settings.FACTORY;
    private boolean awake;
    private boolean reporting;

    Controller(Object lock, Timeline timeline, Modem modem, Sensors sensors, Firmware firmware, RandomGenerator dice) {
        this.timeline = timeline;
        this.modem = modem;
        this.sensors = sensors;
        this.firmware = firmware;
        this.dice = dice;
        tasks = new Timers(timeline, lock);
        schedule = new Timers(timeline, lock);
        clock = new DeviceClock(timeline);
        uplinks = new Uplinks(this, modem, sensors, () -> new Timers(timeline, lock));
        alarms = new AlarmWatch(timeline, new Timers(timeline, lock), sensors, this);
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

    Uplinks uplinks() {
        return uplinks;
    }

    DownlinkHandler downlinks() {
        return downlinks;
    }

    boolean isJoined() {
        return modem.isJoined();
    }

    boolean isAwake() {
        return awake;
    }

    void halt() {
        tasks.cancelAll();
        schedule.cancelAll();
        alarms.stop();
        uplinks.logSender().stop();
        downlinks.stop();
        modem.forgetSession();
        awake = false;
        reporting = false;
    }

    void boot(Duration untilFirstMeasurement) {
        halt();
        awake = true;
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
        inertSettings.clear();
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
            uplinks.logSender().stopReplay();
        }
    }

    @Override
    public void sendMeasurement() {
        if (modem.isJoined()) {
            alarms.noteMeasurementSent();
            uplinks.sendMeasurement();
        }
    }

    @Override
    public void send(Frame frame) {
        uplinks.send(frame);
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
        uplinks.sendProbeIdIfOn();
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
