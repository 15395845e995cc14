package dev.setpoint.domain.configuration;

/** Why a device may no longer hold what it did. */
public enum Suspicion {
    RESTART,
    OTHER_DRIFT,
    OTHER_SOFTWARE,
    NO_ANSWER,
    ODD_SPACING,
    UNCLEAR_FRAME,
    ACTION,
    NO_RECEIPT
}
