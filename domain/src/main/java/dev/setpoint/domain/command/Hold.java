package dev.setpoint.domain.command;

/**
 * Why a command cannot be handed over yet.
 *
 * @param reason a sentence for the operator
 */
public record Hold(Kind kind, String reason) {
    /** What the command waits for. */
    public enum Kind {
        JOIN,
        /** A device that dials in to be on the line. */
        CONNECTION,
        ALLOWANCE,
        /** The maintenance window in which the device will next listen to open. */
        WINDOW,
        /** Its connection or gateway is booked up, and it asks again later. */
        PACE,
        /** It has booked a time with its connection and gateway. */
        SLOT,
        SERVER
    }
}
