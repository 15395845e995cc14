package dev.setpoint.domain.setting;

/** How sure we are that a device holds a value, weakest first. */
public enum Evidence {
    /** Nothing is known, or what was known is in doubt. */
    NONE,
    /** The command arrived; firmware drops what it does not know. */
    DELIVERED,
    /** The device's behaviour shows it. */
    OBSERVED,
    /** The device stated it. */
    VERIFIED;

    public boolean isAtLeast(Evidence other) {
        return compareTo(other) >= 0;
    }

    /** Tells whether this is enough to call a setting in sync, or drifted. */
    public boolean isProof() {
        return isAtLeast(OBSERVED);
    }
}
