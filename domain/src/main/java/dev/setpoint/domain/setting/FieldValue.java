package dev.setpoint.domain.setting;

import java.math.BigDecimal;

/** The value of one field of a setting. */
public sealed interface FieldValue {
    /** An exact number in the field's unit. 2.50 equals 2.5. */
    record Quantity(BigDecimal number) implements FieldValue {
        private static final int MAX_EXPONENT = 18;

        public Quantity {
            number = canonical(number);
        }

        /** Returns the one spelling of a number, so that equal numbers are equal objects. */
        public static BigDecimal canonical(BigDecimal number) {
            BigDecimal bare = number.stripTrailingZeros();
            return bare.scale() < 0 && bare.scale() > -MAX_EXPONENT ? bare.setScale(0) : bare;
        }

        @Override
        public String toString() {
            return number.toString();
        }
    }

    /** One of several named options, or a short text. */
    record Choice(String option) implements FieldValue {
        @Override
        public String toString() {
            return option;
        }
    }

    /** On or off. */
    record Flag(boolean on) implements FieldValue {
        @Override
        public String toString() {
            return String.valueOf(on);
        }
    }

    /** Returns a number, a boolean or a string. A whole number has a whole type, so that no format prints it with a point. */
    default Object plain() {
        if (this instanceof Quantity quantity) {
            return quantity.number().scale() == 0 ? quantity.number().toBigInteger() : quantity.number();
        }
        return this instanceof Flag flag ? flag.on() : toString();
    }

    static FieldValue of(long number) {
        return new Quantity(BigDecimal.valueOf(number));
    }

    static FieldValue of(BigDecimal number) {
        return new Quantity(number);
    }

    static FieldValue of(String option) {
        return new Choice(option);
    }

    static FieldValue of(boolean on) {
        return new Flag(on);
    }
}
