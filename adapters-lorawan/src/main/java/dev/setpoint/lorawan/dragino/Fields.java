package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingValue;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;

/** Shorthand for describing and reading the fields of settings. */
final class Fields {
    private Fields() {}

    static FieldSpec.Numeric whole(String name, String label, String unit, long min, long max) {
        return new FieldSpec.Numeric(
                name, label, unit, BigDecimal.valueOf(min), BigDecimal.valueOf(max), BigDecimal.ONE, null);
    }

    static FieldSpec.Numeric inSteps(BigDecimal step, FieldSpec.Numeric field) {
        return new FieldSpec.Numeric(
                field.name(), field.label(), field.unit(), field.min(), field.max(), step, field.fallback());
    }

    static FieldSpec.Numeric byDefault(long fallback, FieldSpec.Numeric field) {
        return new FieldSpec.Numeric(
                field.name(),
                field.label(),
                field.unit(),
                field.min(),
                field.max(),
                field.step(),
                FieldValue.of(fallback));
    }

    /** Reads a field of a valid value. */
    static int integer(SettingValue value, String field) {
        return value.number(field).orElseThrow().intValueExact();
    }

    static int hundredths(SettingValue value, String field) {
        return value.number(field).orElseThrow().movePointRight(2).intValueExact();
    }

    /** Reads a field of any value. It is empty unless the field holds a whole number of seconds above zero. */
    static Optional<Duration> duration(SettingValue value, String field) {
        return value.number(field)
                .filter(seconds -> seconds.signum() > 0 && seconds.scale() == 0)
                .filter(seconds -> seconds.compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) <= 0)
                .map(seconds -> Duration.ofSeconds(seconds.longValue()));
    }

    /** Says a field of any value as "every 10 min". */
    static Optional<String> every(SettingValue value, String field) {
        return duration(value, field)
                .map(Words::duration)
                .or(() -> number(value, field).map(seconds -> seconds + " s"))
                .map(period -> "every " + period);
    }

    static Optional<String> number(SettingValue value, String field) {
        return Optional.ofNullable(value.fields().get(field)).map(FieldValue::toString);
    }

    /** Lowers the first letter of a label, unless it starts an abbreviation. */
    static String inSentence(String label) {
        return Character.isUpperCase(label.charAt(1))
                ? label
                : Character.toLowerCase(label.charAt(0)) + label.substring(1);
    }
}
