package dev.setpoint.domain.reconcile;

import dev.setpoint.domain.driver.Payload;
import dev.setpoint.domain.network.Parcel;

/** A call to the network server about a device's open command. It is on record before it is made. */
public record Errand(Kind kind, Parcel parcel) {
    /** What to ask of the server. */
    public enum Kind {
        PUSH,
        FIND,
        WITHDRAW
    }

    public String reference() {
        return parcel.reference();
    }

    public Payload payload() {
        return parcel.payload();
    }
}
