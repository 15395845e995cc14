package dev.setpoint.domain.rollout;

/** How a rollout has gone on one device. With several settings, it is the first of these that one of them has. */
public enum Outcome {
    /** The rollout has not reached the device yet. */
    WAITING("Not started", true),
    SENDING("Sending", true),
    CONFIRMING("Delivered, awaiting evidence", true),
    FAILED("Failed", false),
    UNSUPPORTED("Unsupported", false),
    NEEDS_FIRMWARE("Needs firmware version", false),
    /** No better evidence is to be had. */
    UNCONFIRMED("Unconfirmed", false),
    IN_SYNC("In sync", false),
    /** The device showed that it did an action. */
    DONE("Done", false),
    NOT_APPLICABLE("Does not apply", false),
    SUPERSEDED("Replaced by a later change", false),
    CANCELLED("Cancelled", false);

    private final String label;
    private final boolean open;

    Outcome(String label, boolean open) {
        this.label = label;
        this.open = open;
    }

    public String label() {
        return label;
    }

    /** Tells whether the rollout still waits for the device. Any other outcome is final. */
    public boolean isOpen() {
        return open;
    }
}
