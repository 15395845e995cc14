package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.AlarmTraffic;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingValue;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells whether an alarm may have caused a measurement. The frame itself does not say. */
final class AlarmUplinks {
    /** A standing alarm repeats no sooner than this. */
    private static final Duration PAUSE = Duration.ofMinutes(1);

    private static final Optional<AlarmTraffic> PERHAPS = Optional.of(new AlarmTraffic(PAUSE, false));

    private AlarmUplinks() {}

    static Optional<AlarmTraffic> causedBy(@Nullable SettingValue alarm, Measurement measurement) {
        if (alarm == null) {
            return PERHAPS;
        }
        return AlarmMode.of(alarm)
                .map(mode -> causedBy(mode, alarm, measurement))
                .orElse(PERHAPS);
    }

    private static Optional<AlarmTraffic> causedBy(AlarmMode mode, SettingValue alarm, Measurement measurement) {
        return switch (mode) {
            case OFF -> Optional.empty();
            case BUILT_IN -> byLimits(alarm, measurement.get(Metric.TEMPERATURE));
            case PROBE -> byLimits(alarm, measurement.get(Metric.PROBE_TEMPERATURE));
            case FLUCTUATION -> PERHAPS;
            case MULTI_SAMPLE -> byMultiSample(alarm, measurement);
        };
    }

    private static Optional<AlarmTraffic> byLimits(SettingValue alarm, Optional<BigDecimal> temperature) {
        Optional<Boolean> tripped = temperature.flatMap(degrees -> isTripped(alarm, degrees));
        if (tripped.equals(Optional.of(false))) {
            return Optional.empty();
        }
        return Fields.duration(alarm, AlarmForms.CHECK)
                .map(check -> new AlarmTraffic(firstCheckAfterPause(check), tripped.isPresent()))
                .or(() -> PERHAPS);
    }

    /** Which frame this mode sends for an alarm is not documented, so its traffic is never certain. */
    private static Optional<AlarmTraffic> byMultiSample(SettingValue alarm, Measurement measurement) {
        if (FieldValue.of(false).equals(alarm.fields().get(AlarmForms.ALARM_ENABLED))) {
            return Optional.empty();
        }
        Optional<BigDecimal> temperature = AlarmForms.SENSOR
                .optionIn(alarm)
                .map(sensor ->
                        sensor.equals(AlarmForms.BUILT_IN_SENSOR) ? Metric.TEMPERATURE : Metric.PROBE_TEMPERATURE)
                .flatMap(measurement::get);
        return byLimits(alarm, temperature).map(traffic -> new AlarmTraffic(traffic.repeat(), false));
    }

    private static Optional<Boolean> isTripped(SettingValue alarm, BigDecimal degrees) {
        return alarm.number(AlarmForms.LOW)
                .flatMap(low -> alarm.number(AlarmForms.HIGH)
                        .map(high -> degrees.compareTo(low) <= 0 || degrees.compareTo(high) >= 0));
    }

    private static Duration firstCheckAfterPause(Duration check) {
        return check.multipliedBy(PAUSE.minusSeconds(1).dividedBy(check) + 1);
    }
}
