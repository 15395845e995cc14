package dev.setpoint.domain.network;

import java.net.URI;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;

/** One kind of network server. The queue calls block, never throw, and never run inside a transaction. */
public interface NetworkServer {
    ServerKind kind();

    ServerAdmin admin();

    /** Refuses, with a {@link Problem} and without calling it, an address or application id that cannot be right. */
    void checkAddress(URI baseUrl, String applicationId);

    /** Refuses, with a {@link Problem}, a device's network id that cannot be right. */
    void checkNetworkId(String networkId);

    /** Returns the server's id for a device, if that follows from the device's own. */
    default Optional<String> networkIdOf(DeviceId device) {
        return Optional.empty();
    }

    /** Returns the downlinks per device and day that this network's fair-use policy allows, if it has one. */
    default OptionalInt fairUseLimit(URI baseUrl) {
        return OptionalInt.empty();
    }

    /** Returns where an application's events usually are in MQTT; empty if Setpoint cannot take them that way. */
    default Optional<Broker> usualBroker(URI baseUrl, String applicationId) {
        return Optional.empty();
    }

    /** Tells whether the server has a broker of its own, whose password is the API key. */
    default boolean brokerTakesApiKey() {
        return false;
    }

    /** Tells whether its queue is opened by {@link Inbound#downlinkAddress()}, which then stands for the API key. */
    default boolean eventsTellDownlinkAddress() {
        return false;
    }

    /**
     * Reads a message.
     *
     * @throws Problem of kind {@code MALFORMED} if the body is not JSON
     */
    Inbound parse(Message message, Instant arrivedAt);

    /** Appends one confirmed downlink, to be transmitted once if the server can be told so. */
    QueueAnswer push(DeviceQueue queue, Parcel parcel);

    /** Looks for a downlink in the queue. */
    QueueAnswer find(DeviceQueue queue, Parcel parcel);

    /** Takes a downlink out of the queue, and leaves other software's items there. */
    QueueAnswer withdraw(DeviceQueue queue, Parcel parcel);
}
