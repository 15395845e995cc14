package dev.setpoint.simulator.server;

import dev.setpoint.simulator.http.Webhook;
import dev.setpoint.simulator.radio.Network;
import java.net.URI;
import java.util.List;
import java.util.function.BiConsumer;

/** One customer's part of a network server, whichever server it is. A DevEUI may be in either case. Thread-safe. */
public interface Application extends Network {

    /** The server's base address, without a trailing slash. */
    URI url();

    /** The application id; on AWS the region, and on Helium the integration id. */
    String id();

    /** On AWS {@code ACCESSKEYID:secretAccessKey}; on Helium the key for the device list. */
    String apiKey();

    Webhook webhook();

    Faults faults();

    /**
     * The upper-case hex of every downlink that was ever queued for the device, other software's included. It takes a
     * {@code CharSequence} because {@code TtsApplication.accepted(String)} takes a device id and returns more.
     */
    List<String> accepted(CharSequence devEui);

    /** The upper-case hex of what is in the queue now. */
    List<String> queued(String devEui);

    /** Queues an unconfirmed downlink. */
    void queueFromOtherSoftware(String devEui, int port, String hex);

    /** Empties the queue. No event tells of it. */
    void flush(String devEui);

    /**
     * Also hands each event to this sink, with its stock MQTT topic. Both get the same losses, doubles and delays.
     *
     * @throws UnsupportedOperationException on AWS and Helium
     */
    void publishTo(BiConsumer<String, String> topicAndJson);
}
