package dev.setpoint.domain.common;

/** The stretch of a list to read. */
public record Window(int offset, int limit) {
    public static final int MAX_LIMIT = 1000;

    public Window {
        if (offset < 0) {
            throw Problem.invalid("cursor", "Use the cursor of the previous page.");
        }
        if (limit < 1 || limit > MAX_LIMIT) {
            throw Problem.invalid("limit", "Give a number from 1 to " + MAX_LIMIT + ".");
        }
    }

    public static Window first(int limit) {
        return new Window(0, limit);
    }
}
