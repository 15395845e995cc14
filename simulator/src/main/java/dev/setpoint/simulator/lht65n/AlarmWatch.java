package dev.setpoint.simulator.lht65n;

import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.time.Timeline;
import dev.setpoint.simulator.time.Timers;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Samples as the alarm mode says, and causes the extra uplinks. The device's lock guards it. */
final class AlarmWatch {
    private static final Duration ALARM_PAUSE = Duration.ofMinutes(1);

    /** The way out for what the watch wants sent. */
    interface Transmitter {
        void sendMeasurement();

        void send(Frame frame);
    }

    private final Timeline timeline;
    private final Timers timers;
    private final Sensors sensors;
    private final Transmitter transmitter;
    private final List<Integer> batch = new ArrayList<>();
    private Instant quietUntil = Instant.MIN;
    private OptionalInt lastSentProbe = OptionalInt.empty();

    AlarmWatch(Timeline timeline, Timers timers, Sensors sensors, Transmitter transmitter) {
        this.timeline = timeline;
        this.timers = timers;
        this.sensors = sensors;
        this.transmitter = transmitter;
    }

    void start(Settings settings) {
        stop();
        Alarm alarm = settings.alarm();
        boolean hasThermometer = settings.ext().measuresTemperature();
        if (alarm instanceof Alarm.BuiltIn) {
            BuiltInLimits limits = settings.builtInLimits();
            every(60 * Math.max(1, limits.checkMinutes()), () -> checkBuiltIn(limits));
        } else if (alarm instanceof Alarm.ProbeLimits limits && hasThermometer) {
            every(limits.sampleSeconds(), () -> checkProbe(limits));
        } else if (alarm instanceof Alarm.ProbeChange change && hasThermometer) {
            every(change.sampleSeconds(), () -> checkProbe(change));
        } else if (alarm instanceof Alarm.MultiSample multi) {
            every(multi.sampleSeconds(), () -> sample(multi));
        }
    }

    void stop() {
        timers.cancelAll();
        batch.clear();
    }

    void noteMeasurementSent() {
        lastSentProbe = sensors.probeTemperature();
    }

    private void every(int seconds, Runnable check) {
        timers.after(Duration.ofSeconds(seconds), () -> {
            // First, because the check may bring a downlink that cancels this timer.
            every(seconds, check);
            check.run();
        });
    }

    private void checkBuiltIn(BuiltInLimits limits) {
        raiseIf(outside(sensors.builtInTemperature(), limits.lowDegrees() * 100, limits.highDegrees() * 100));
    }

    private void checkProbe(Alarm.ProbeLimits limits) {
        sensors.probeTemperature()
                .ifPresent(probe -> raiseIf(outside(probe, limits.lowHundredths(), limits.highHundredths())));
    }

    private void checkProbe(Alarm.ProbeChange change) {
        sensors.probeTemperature()
                .ifPresent(probe -> raiseIf(Math.abs(probe - lastSentProbe.orElse(probe)) > change.degrees() * 100));
    }

    private void sample(Alarm.MultiSample multi) {
        OptionalInt sample = multi.sensor() == Alarm.MultiSample.BUILT_IN_SENSOR
                ? OptionalInt.of(sensors.builtInTemperature())
                : sensors.probeTemperature();
        batch.add(sample.orElse(Frames.NO_VALUE));
        boolean alarming = multi.alarmOn()
                && sample.isPresent()
                && outside(sample.getAsInt(), multi.lowDegrees() * 100, multi.highDegrees() * 100);
        if (batch.size() == multi.samples() || (alarming && claimAlarmUplink())) {
            Frame frame = Frames.multiSample(sensors, multi.sensor(), batch);
            batch.clear();
            transmitter.send(frame);
        }
    }

    private void raiseIf(boolean alarming) {
        if (alarming && claimAlarmUplink()) {
            transmitter.sendMeasurement();
        }
    }

    private boolean claimAlarmUplink() {
        if (timeline.now().isBefore(quietUntil)) {
            return false;
        }
        quietUntil = timeline.now().plus(ALARM_PAUSE);
        return true;
    }

    private static boolean outside(int value, int low, int high) {
        return value < low || value > high;
    }
}
