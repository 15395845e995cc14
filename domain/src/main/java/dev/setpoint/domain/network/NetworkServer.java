package dev.setpoint.domain.network;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.driver.Payload;
import java.net.URI;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;

/** One kind of network server. The queue calls block, never throw, and never run inside a transaction. */
public interface NetworkServer {
    ServerKind kind();

    /** Refuses, with a {@link Problem} and without calling it, an address or application id that cannot be right. */
    void checkAddress(URI baseUrl, String applicationId);

    /** Refuses, with a {@link Problem}, a device's network id that cannot be right. */
    void checkNetworkId(String networkId);

    /** Returns the downlinks per device and day that this network's fair-use policy allows, if it has one. */
    OptionalInt fairUseLimit(URI baseUrl);

    /**
     * Reads a webhook body. It is empty for an event that is of no use.
     *
     * @throws Problem of kind {@code MALFORMED} if the body is not JSON
     */
    Optional<NetworkEvent> parse(byte[] body, Instant arrivedAt);

    /** Appends one confirmed downlink, to be transmitted once. Its events will carry the reference. */
    QueueAnswer push(DeviceQueue queue, Payload payload, String reference);

    /** Looks for a downlink in the queue. */
    QueueAnswer find(DeviceQueue queue, String reference);

    /** Takes a downlink out of the queue, and leaves other software's items there. */
    QueueAnswer withdraw(DeviceQueue queue, String reference);
}
