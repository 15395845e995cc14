package dev.setpoint.domain.sheet;

import static java.util.Objects.requireNonNull;

/** Says where a file stops making sense, and why. */
public final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int row;

    public Unreadable(int row, String explanation) {
        super(explanation, null, false, false);
        this.row = row;
    }

    /** For a fault of the file as a whole, which shows from its first row. */
    public Unreadable(String explanation) {
        this(1, explanation);
    }

    public int row() {
        return row;
    }

    public String explanation() {
        return requireNonNull(getMessage());
    }
}
