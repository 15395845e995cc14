package dev.setpoint.simulator.lht65n;

import java.util.regex.Pattern;

/** A value that the console stores and shows, but that changes nothing else. Each is named as its AT command. */
enum InertSetting {
    TXP("0", "[0-5]"),
    PORT("2", "[1-9]\\d?|1\\d\\d|2[01]\\d|22[0-3]"),
    PWORD("123456", "\\d{1,9}"),
    /** A single channel in Hz, or 0 for all. */
    CHS("0", "0|[1-9]\\d{8}"),
    /** CN470 has the most sub-bands. */
    CHE("0", "\\d|1[0-2]");

    final String factoryValue;
    private final Pattern valid;

    InertSetting(String factoryValue, String valid) {
        this.factoryValue = factoryValue;
        this.valid = Pattern.compile(valid);
    }

    String checked(String value) {
        if (!valid.matcher(value).matches()) {
            throw new IllegalArgumentException(this + " cannot be " + value);
        }
        return value;
    }
}
