package dev.setpoint.domain.configuration;

/** Where the question for the firmware version stands. */
public enum VersionCheck {
    /** It is asked when a setting depends on the answer. */
    WHEN_NEEDED,
    /** The device restarted, perhaps with other firmware. What is known chooses no bytes until it has been asked. */
    DUE,
    /** The device did not answer, and is not asked again until it restarts or someone re-applies. */
    UNANSWERED
}
