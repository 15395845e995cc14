package dev.setpoint.simulator.lht65n;

import java.util.List;
import java.util.regex.Pattern;

/** The whole numbers after an AT command's equals sign. Whatever is amiss throws IllegalArgumentException. */
final class AtArguments {
    static final long UINT32_MAX = 0xFFFF_FFFFL;

    private static final Pattern DECIMAL = Pattern.compile("-?\\d+");
    private static final Pattern HEX = Pattern.compile("0X\\p{XDigit}+");

    private final List<Long> numbers;

    /** The text is in upper case. */
    AtArguments(String text) {
        numbers = List.of(text.split(",", -1)).stream().map(AtArguments::number).toList();
    }

    int count() {
        return numbers.size();
    }

    AtArguments exactly(int count) {
        Ranges.require("The number of values", numbers.size(), count, count);
        return this;
    }

    /** For a value whose range is checked by the setting that takes it. */
    int at(int index) {
        return within(index, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    int within(int index, int min, int max) {
        Ranges.require("The value", numbers.get(index), min, max);
        return numbers.get(index).intValue();
    }

    boolean flag(int index) {
        return within(index, 0, 1) == 1;
    }

    int only() {
        return exactly(1).at(0);
    }

    long only(long min, long max) {
        long value = exactly(1).numbers.get(0);
        Ranges.require("The value", value, min, max);
        return value;
    }

    boolean onlyFlag() {
        return exactly(1).flag(0);
    }

    private static long number(String text) {
        if (HEX.matcher(text).matches()) {
            return Long.parseLong(text.substring(2), 16);
        }
        if (!DECIMAL.matcher(text).matches()) {
            throw new IllegalArgumentException("Not a whole number: " + text);
        }
        return Long.parseLong(text);
    }
}
