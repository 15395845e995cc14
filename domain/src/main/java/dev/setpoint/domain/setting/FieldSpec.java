package dev.setpoint.domain.setting;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.common.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One field of a setting: what a form asks for, and what is accepted. */
public sealed interface FieldSpec {
    String name();

    String label();

    /** Returns the value of a field that is left out, or null if it must be given. */
    @Nullable
    FieldValue fallback();

    /** Returns why the value cannot be used, with the remedy. */
    Optional<String> objection(FieldValue value);

    /** Returns the one spelling in which a value is kept and compared. */
    default FieldValue normalised(FieldValue value) {
        return value;
    }

    /**
     * A number from {@code min} to {@code max} that is a multiple of {@code step}.
     *
     * @param unit "s", "ms", "°C", or empty for a count
     * @param zeroMeans what 0 stands for, if it is allowed although it is below {@code min}
     */
    record Numeric(
            String name,
            String label,
            String unit,
            BigDecimal min,
            BigDecimal max,
            BigDecimal step,
            @Nullable FieldValue fallback,
            @Nullable String zeroMeans)
            implements FieldSpec {
        private static final int MAX_DECIMALS = 30;

        public Numeric(
                String name,
                String label,
                String unit,
                BigDecimal min,
                BigDecimal max,
                BigDecimal step,
                @Nullable FieldValue fallback) {
            this(name, label, unit, min, max, step, fallback, null);
        }

        public boolean spans(BigDecimal number) {
            return (number.compareTo(min) >= 0 && number.compareTo(max) <= 0)
                    || (zeroMeans != null && number.signum() == 0);
        }

        /** Returns what to add to the range in words. */
        public String orZero() {
            return zeroMeans == null ? "" : ", or 0 for " + zeroMeans;
        }

        @Override
        public Optional<String> objection(FieldValue value) {
            String range = "Give a number from " + Words.number(min) + " to " + withUnit(max) + orZero() + ".";
            if (!(value instanceof FieldValue.Quantity quantity)) {
                return Optional.of(
                        value.toString().matches("-?\\d+(\\.\\d+)?") ? range + " Write it without quotes." : range);
            }
            BigDecimal number = quantity.number();
            if (!spans(number) || number.scale() > MAX_DECIMALS) {
                return Optional.of(range);
            }
            BigDecimal nearest = number.divide(step, 0, RoundingMode.HALF_UP).multiply(step);
            return nearest.compareTo(number) == 0
                    ? Optional.empty()
                    : Optional.of("The device takes steps of " + withUnit(step) + ". The nearest value is "
                            + withUnit(nearest) + ".");
        }

        private String withUnit(BigDecimal number) {
            return (Words.number(number) + " " + unit).strip();
        }
    }

    /** One of a list of options. */
    record OneOf(
            String name,
            String label,
            List<Option> options,
            @Nullable FieldValue fallback) implements FieldSpec {
        public OneOf {
            options = List.copyOf(options);
        }

        @Override
        public Optional<String> objection(FieldValue value) {
            return options.stream()
                            .anyMatch(option -> FieldValue.of(option.code()).equals(value))
                    ? Optional.empty()
                    : Optional.of(
                            "Use one of: " + options.stream().map(Option::code).collect(joining(", ")) + ".");
        }
    }

    /** An option's name in the API, and on a page. */
    record Option(String code, String label) {}

    /** On or off. */
    record Toggle(String name, String label, @Nullable FieldValue fallback) implements FieldSpec {
        @Override
        public Optional<String> objection(FieldValue value) {
            return value instanceof FieldValue.Flag ? Optional.empty() : Optional.of("Give true or false.");
        }
    }

    /** A moment in whole seconds, written as in RFC 3339. */
    record Moment(String name, String label, Instant earliest, Instant latest) implements FieldSpec {
        public static Optional<Instant> parse(String text) {
            try {
                return Optional.of(OffsetDateTime.parse(text).toInstant());
            } catch (DateTimeParseException notATime) {
                return Optional.empty();
            }
        }

        @Override
        public @Nullable FieldValue fallback() {
            return null;
        }

        @Override
        public Optional<String> objection(FieldValue value) {
            Instant time = parse(value.toString()).orElse(null);
            if (time == null) {
                return Optional.of("Give a time with its offset, like 2026-12-21T06:00:00Z.");
            }
            if (time.isBefore(earliest) || time.isAfter(latest)) {
                return Optional.of("Give a time from " + earliest + " to " + latest + ".");
            }
            return time.equals(time.truncatedTo(ChronoUnit.SECONDS))
                    ? Optional.empty()
                    : Optional.of("The device takes whole seconds. The nearest time is "
                            + time.plusMillis(500).truncatedTo(ChronoUnit.SECONDS) + ".");
        }
    }

    /**
     * A short text that matches a regular expression.
     *
     * @param hint what to give, in a sentence
     * @param secret whether a form hides it
     */
    record Typed(String name, String label, String form, String hint, boolean secret) implements FieldSpec {
        @Override
        public @Nullable FieldValue fallback() {
            return null;
        }

        @Override
        public Optional<String> objection(FieldValue value) {
            return value instanceof FieldValue.Choice text && text.option().matches(form)
                    ? Optional.empty()
                    : Optional.of(hint);
        }
    }

    /** The MAC address of a sensor, which belongs to one device. It is kept as twelve hex digits in upper case. */
    record Address(String name, String label) implements FieldSpec {
        public static final String HINT = "Give the sensor's MAC address: 12 hex digits, such as 78:05:41:2A:9C:0E.";

        @Override
        public @Nullable FieldValue fallback() {
            return null;
        }

        @Override
        public FieldValue normalised(FieldValue value) {
            return value instanceof FieldValue.Choice text
                    ? FieldValue.of(
                            text.option().strip().toUpperCase(Locale.ROOT).replaceAll("^0X|[\\s:.-]", ""))
                    : value;
        }

        @Override
        public Optional<String> objection(FieldValue value) {
            return normalised(value) instanceof FieldValue.Choice text
                            && text.option().matches("[0-9A-F]{12}")
                    ? Optional.empty()
                    : Optional.of(HINT);
        }
    }
}
