package dev.setpoint.domain.line;

import dev.setpoint.domain.network.LineEvent;
import dev.setpoint.domain.network.Parcel;
import java.util.UUID;

/** An open connection to one device. */
public interface Line {
    UUID id();

    /** Returns at once, and never throws. The outcome follows as a {@link LineEvent.Replied}, unless the line ends first. */
    void send(Parcel parcel);
}
