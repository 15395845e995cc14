package dev.setpoint.domain.rollout;

/** How a rollout has gone on one device. With several settings, it is the first of these that one of them has. */
public enum Outcome {
    /** The rollout has not reached the device yet. */
    WAITING("Not started", Kind.OPEN),
    RECALLING("Being withdrawn; may still arrive", Kind.OPEN),
    SENDING("Sending", Kind.OPEN),
    HELD("Paused, or waiting for a window", Kind.OPEN),
    CONFIRMING("Delivered, awaiting evidence", Kind.OPEN),
    AWAITING_UPGRADE("Waiting for an upgrade", Kind.OPEN),
    FAILED("Failed", Kind.FAILURE),
    UNSUPPORTED("Unsupported", Kind.NEUTRAL),
    NEEDS_FIRMWARE("Needs firmware version", Kind.NEUTRAL),
    /** No better evidence is to be had. */
    UNCONFIRMED("Unconfirmed", Kind.SUCCESS),
    IN_SYNC("In sync", Kind.SUCCESS),
    /** The device showed that it did an action. */
    DONE("Done", Kind.SUCCESS),
    NOT_APPLICABLE("Does not apply", Kind.NEUTRAL),
    OVERRIDDEN("Another value ranks higher", Kind.NEUTRAL),
    SUPERSEDED("Replaced by a later change", Kind.NEUTRAL),
    FORMER_UNKNOWN("Former value never known", Kind.NEUTRAL),
    ARRIVED("Arrived before it could be withdrawn", Kind.NEUTRAL),
    MAY_HAVE_ARRIVED("Withdrawn, but may have arrived", Kind.NEUTRAL),
    EXPIRED("Expired", Kind.NEUTRAL),
    CANCELLED("Cancelled", Kind.NEUTRAL);

    /** What it says about the change. */
    public enum Kind {
        OPEN,
        SUCCESS,
        FAILURE,
        /** The change was not put to the test on this device. */
        NEUTRAL
    }

    private final String label;
    private final Kind kind;

    Outcome(String label, Kind kind) {
        this.label = label;
        this.kind = kind;
    }

    public String label() {
        return label;
    }

    public Kind kind() {
        return kind;
    }

    /** Tells whether the rollout still waits for the device. Only a retry changes any other outcome. */
    public boolean isOpen() {
        return kind == Kind.OPEN;
    }

    /** Tells whether a retry could change it. */
    public boolean isRetriable() {
        return this == FAILED || this == NEEDS_FIRMWARE;
    }

    /** Tells whether the change has gone out, so that it may be the cause if the device is not heard any more. */
    public boolean exposesDevice() {
        return this == SENDING || this == CONFIRMING || kind == Kind.SUCCESS;
    }
}
