package dev.setpoint.domain.configuration;

/** How far the desired value has got. */
public enum Progress {
    /** It has yet to be sent. */
    OWED,
    /** The device was given it. */
    DELIVERED,
    /** The device was shown to hold it. */
    HELD
}
