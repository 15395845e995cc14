package dev.setpoint.domain.network;

import dev.setpoint.domain.driver.Payload;
import java.time.Instant;
import java.util.UUID;

/** Something that happened on the line of a device that dials in. The events of one line keep their order. */
public sealed interface LineEvent extends NetworkEvent {
    /**
     * A whole message from the device: a report, a heartbeat, or all the parts of an answer.
     *
     * @param first whether it opens the line, which then takes the place of any other
     * @param counter the device's count of its frames, which need not rise
     */
    record Said(Sender sender, Instant at, UUID line, boolean first, long counter, Payload payload)
            implements LineEvent {}

    /**
     * What became of a command.
     *
     * @param detail a sentence with the remedy for a refusal, else empty
     */
    record Replied(Sender sender, Instant at, String reference, Reply reply, String detail) implements LineEvent {}

    /** The line is closed, or the device has said that it is about to be. */
    record HungUp(Sender sender, Instant at, UUID line) implements LineEvent {}

    /** How a device took a command. */
    enum Reply {
        /** It acknowledged the command, which proves no stored value. */
        ACCEPTED,
        /** It answered a question in full, or proved that it did an action. */
        ANSWERED,
        /** It refused, and would do so again. */
        REFUSED,
        /** It refused for the moment. */
        BUSY,
        /** No reply came in time, or only a part. It may have obeyed all the same. */
        NONE
    }
}
