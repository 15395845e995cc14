package dev.setpoint.domain.command;

/** Where a command is. */
public enum CommandStatus {
    /** In our outbox. */
    QUEUED("Queued"),
    /** The call to the network server is under way, or its result is not known. */
    HANDING_OVER("Handing over"),
    WITH_SERVER("With the network server"),
    /** On the line of a device that dials in. */
    SENT("Sent, awaiting the reply"),
    /** A question or an action that the device acknowledged. */
    AWAITING_ANSWER("Awaiting the answer"),
    DELIVERED("Delivered"),
    /** Sent through a server that reports no delivery. */
    UNREPORTED("Sent, with no receipt"),
    ANSWERED("Answered"),
    UNANSWERED("Not answered"),
    FAILED("Failed"),
    EXPIRED("Expired"),
    /** Replaced, or no longer needed. */
    CANCELLED("Cancelled");

    private final String label;

    CommandStatus(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean isOpen() {
        return compareTo(AWAITING_ANSWER) <= 0;
    }

    /** Tells whether the bytes are out of our hands, and can still arrive. */
    public boolean isUnderWay() {
        return this == HANDING_OVER || this == WITH_SERVER || this == SENT;
    }
}
