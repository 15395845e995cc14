package dev.setpoint.domain.network;

import dev.setpoint.domain.driver.Payload;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Something that happened between a device and its network server. Events get lost, doubled and reordered. */
public sealed interface NetworkEvent
        permits NetworkEvent.Uplink, NetworkEvent.Join, NetworkEvent.DownlinkNews, NetworkEvent.TicketNews, LineEvent {
    Sender sender();

    /** Returns when it happened, to the millisecond; the time of its arrival if the server gave no credible time. */
    Instant at();

    /**
     * A frame from the device.
     *
     * @param counter the frame counter, from 0 to 2^32 - 1
     * @param disregarded why the bytes are not the device's word, as with a frame made up in the server's console
     *
     */
    record Uplink(
            Sender sender,
            Instant at,
            long counter,
            Payload payload,
            @Nullable String disregarded,
            Radio radio) implements NetworkEvent {}

    /** The device joined the network, as it does after every restart. */
    record Join(Sender sender, Instant at) implements NetworkEvent {}

    /**
     * News of a downlink, ours or other software's.
     *
     * @param reference the one that Setpoint gave the downlink, or null if it is not ours
     * @param payload null if the event does not show the plain bytes
     * @param detail the server's reason for a failure, else empty
     */
    record DownlinkNews(
            Sender sender,
            Instant at,
            @Nullable String reference,
            @Nullable Payload payload,
            Fate fate,
            String detail) implements NetworkEvent {}

    /** News of a downlink from a server that names it by an id of its own, and shows no bytes. */
    record TicketNews(Sender sender, Instant at, String ticket, Fate fate, String detail) implements NetworkEvent {}

    /** What became of a downlink. */
    enum Fate {
        QUEUED,
        /** A gateway transmitted it. */
        SENT,
        ACKNOWLEDGED,
        /** It was not acknowledged, and the server will transmit it again. */
        RETRYING,
        /** It was not acknowledged, and the server dropped it. The device may still have got it. */
        UNACKNOWLEDGED,
        /** The server dropped it untransmitted, and another try may work. */
        NOT_SENT,
        /** The server dropped it because the device has not joined. */
        NO_SESSION,
        /** The server dropped it, and would do so again. */
        REFUSED
    }
}
