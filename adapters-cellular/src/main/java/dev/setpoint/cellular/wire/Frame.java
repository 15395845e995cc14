package dev.setpoint.cellular.wire;

import dev.setpoint.domain.driver.Payload;

/** One whole message from a device. */
public sealed interface Frame permits Report, Heartbeat, TextReply {
    int MAX_BYTES = Payload.MAX_BYTES;

    Origin origin();

    /** Returns the device's count of its frames, from 0 to FFFFH. */
    int count();

    /** Returns the frame as it came. */
    Payload payload();
}
