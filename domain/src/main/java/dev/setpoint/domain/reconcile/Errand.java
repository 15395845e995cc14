package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.driver.Payload;

/** A call to the network server about a device's open command. It is on record before it is made. */
public record Errand(Kind kind, String reference, Payload payload) {
    /** What to ask of the server. */
    public enum Kind {
        PUSH,
        FIND,
        WITHDRAW
    }
}
