package dev.setpoint.simulator.lht65n;

/** Range checks for values that must fit a field on the wire. */
final class Ranges {
    private Ranges() {}

    static void require(String what, long value, long min, long max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException("%s must be from %d to %d, not %d".formatted(what, min, max, value));
        }
    }

    static void requireInt16(String what, int value) {
        require(what, value, Short.MIN_VALUE, Short.MAX_VALUE);
    }
}
