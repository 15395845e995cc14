package dev.setpoint.domain.configuration;

/** Where the question for the firmware version stands. */
public enum VersionCheck {
    /** It is asked when a setting depends on the answer. */
    WHEN_NEEDED,
    /** The device restarted, perhaps with other firmware. What is known chooses no bytes until it has been asked. */
    DUE,
    /** Like {@link #DUE}, and it is asked even if nothing is desired of it, since a profile selects by version. */
    WANTED,
    /** The device did not answer, and is not asked again until it restarts or someone re-applies. */
    UNANSWERED;

    public boolean isDue() {
        return this == DUE || this == WANTED;
    }
}
