package dev.setpoint.simulator.radio;

import java.util.regex.Pattern;

/** A regular expression over a payload's upper-case hex, in which {@code x} is any digit and spaces mean nothing. */
public final class HexPattern {
    private final Pattern pattern;

    public HexPattern(String expression) {
        pattern = Pattern.compile(expression.replace(" ", "").replace('x', '.'));
    }

    public boolean matches(Payload payload) {
        return pattern.matcher(payload.hex()).matches();
    }
}
