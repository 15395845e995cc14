package dev.setpoint.domain.configuration;

/** The state of a setting. A device shows the first of these that any of its settings has. */
public enum SyncState {
    DRIFTED("Drifted"),
    FAILED("Failed"),
    UNSUPPORTED("Unsupported"),
    NEEDS_FIRMWARE("Needs firmware"),
    PENDING("Pending"),
    UNCONFIRMED("Unconfirmed"),
    IN_SYNC("In sync"),
    UNMANAGED("Unmanaged"),
    /** Only a device as a whole is in this state. */
    RETIRED("Retired");

    private final String label;

    SyncState(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
