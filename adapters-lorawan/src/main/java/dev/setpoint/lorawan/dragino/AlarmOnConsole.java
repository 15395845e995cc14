package dev.setpoint.lorawan.dragino;

import static dev.setpoint.lorawan.dragino.AlarmForms.ALARM_ENABLED;
import static dev.setpoint.lorawan.dragino.AlarmForms.CHECK;
import static dev.setpoint.lorawan.dragino.AlarmForms.DELTA;
import static dev.setpoint.lorawan.dragino.AlarmForms.HIGH;
import static dev.setpoint.lorawan.dragino.AlarmForms.LOW;
import static dev.setpoint.lorawan.dragino.AlarmForms.SAMPLES;
import static dev.setpoint.lorawan.dragino.AlarmForms.SENSOR;

import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingValue;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The alarm as console commands. Only the number of its parameters tells the built-in alarm from the probe's. */
final class AlarmOnConsole {
    private static final String MODE = "WMOD";
    private static final String BUILT_IN_CHECK = "CITEMP";
    private static final String BUILT_IN_LIMITS = "ARTEMP";

    static final List<String> NAMES = List.of(MODE, BUILT_IN_CHECK, BUILT_IN_LIMITS);

    private AlarmOnConsole() {}

    /** The manual shows whole degrees only, so there is no command for a limit with a fraction. */
    static List<String> typed(SettingValue alarm) {
        if (Stream.of(LOW, HIGH)
                .flatMap(limit -> alarm.number(limit).stream())
                .anyMatch(degrees -> degrees.scale() > 0)) {
            return List.of();
        }
        Function<String, Integer> field = name -> Fields.integer(alarm, name);
        return switch (AlarmMode.of(alarm).orElseThrow()) {
            case OFF -> List.of(Printout.command(MODE, 0));
            case BUILT_IN ->
                List.of(
                        Printout.command(BUILT_IN_CHECK, field.apply(CHECK) / 60),
                        Printout.command(BUILT_IN_LIMITS, field.apply(LOW), field.apply(HIGH)),
                        Printout.command(MODE, 1));
            case PROBE -> List.of(Printout.command(MODE, 1, field.apply(CHECK), field.apply(LOW), field.apply(HIGH)));
            case FLUCTUATION -> List.of(Printout.command(MODE, 2, field.apply(CHECK), field.apply(DELTA)));
            case MULTI_SAMPLE ->
                List.of(Printout.command(
                        MODE,
                        3,
                        SENSOR.numberIn(alarm),
                        field.apply(CHECK),
                        field.apply(SAMPLES),
                        field.apply(LOW),
                        field.apply(HIGH),
                        alarm.isOn(ALARM_ENABLED) ? 1 : 0));
        };
    }

    static Optional<SettingValue> printed(Printout printout) {
        int mode = printout.whole(MODE, 0).orElse(-1);
        int count = printout.numbers(MODE).size();
        if (mode == 0) {
            return Optional.of(AlarmMode.OFF.value());
        }
        if (mode == 1 && count == 1) {
            SettingValue limits = printout.adding(
                    printout.adding(AlarmMode.BUILT_IN.value(), LOW, BUILT_IN_LIMITS, 0), HIGH, BUILT_IN_LIMITS, 1);
            return Optional.of(printout.whole(BUILT_IN_CHECK, 0)
                    .map(minutes -> limits.with(CHECK, FieldValue.of(minutes * 60L)))
                    .orElse(limits));
        }
        if (mode == 1 && count == 4) {
            return Optional.of(withFields(AlarmMode.PROBE.value(), printout, 1, CHECK, LOW, HIGH));
        }
        if (mode == 2 && count == 3) {
            return Optional.of(withFields(AlarmMode.FLUCTUATION.value(), printout, 1, CHECK, DELTA));
        }
        if (mode == 3 && count == 7) {
            SettingValue sensor = SENSOR.addTo(
                    AlarmMode.MULTI_SAMPLE.value(), printout.whole(MODE, 1).orElse(0));
            return printout.whole(MODE, 6)
                    .map(flag -> withFields(sensor, printout, 2, CHECK, SAMPLES, LOW, HIGH)
                            .with(ALARM_ENABLED, FieldValue.of(flag == 1)));
        }
        return Optional.empty();
    }

    private static SettingValue withFields(SettingValue start, Printout printout, int firstIndex, String... fields) {
        SettingValue value = start;
        for (int i = 0; i < fields.length; i++) {
            value = printout.adding(value, fields[i], MODE, firstIndex + i);
        }
        return value;
    }
}
