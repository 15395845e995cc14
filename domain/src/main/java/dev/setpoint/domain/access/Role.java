package dev.setpoint.domain.access;

/** What someone may do within a tenant. Each role includes the ones before it. */
public enum Role {
    /** Reads. */
    VIEWER,
    /** Changes devices and their configuration. */
    OPERATOR,
    /** Manages connections, tokens and members. */
    ADMIN;

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
