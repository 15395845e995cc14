package dev.setpoint.simulator.gl601;

import java.time.Duration;
import java.util.List;

/** One pair of alarm limits, in whole degrees or percent. With a zero {@code repeat} an alarm is reported once. */
record Limits(boolean on, int low, int high, Duration validity, Duration repeat) {
    /** ITMP and both halves of ETH have these five fields in this order. */
    static Limits startingAt(int first, List<String> fields) {
        return new Limits(
                fields.get(first).equals("1"),
                Integer.parseInt(fields.get(first + 1)),
                Integer.parseInt(fields.get(first + 2)),
                seconds(fields.get(first + 3)),
                seconds(fields.get(first + 4)));
    }

    static Duration seconds(String field) {
        return Duration.ofSeconds(Integer.parseInt(field));
    }

    boolean isOrdered() {
        return low < high;
    }
}
