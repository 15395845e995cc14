package dev.setpoint.domain.configuration;

/** How far a desired value has got, for one who would take it back. */
public enum Arrival {
    UNSENT,
    /** Its command is out of our hands, and has not settled. */
    UNDER_WAY,
    /** It was transmitted, and no ACK came. */
    PERHAPS,
    ARRIVED
}
