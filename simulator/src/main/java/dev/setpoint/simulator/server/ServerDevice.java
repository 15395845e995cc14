package dev.setpoint.simulator.server;

import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.radio.Network;
import java.util.List;

/** A server's side of one device. Thread-safe. */
public interface ServerDevice extends Network.Endpoint {

    /** In upper case. */
    String devEui();

    /** The id by which the server's API addresses it. */
    String address();

    List<String> acceptedHex();

    List<String> queuedHex();

    void queueUnconfirmed(Frame frame);

    void flush();

    /** Whether the server knows enough of it to answer its radio. */
    default boolean isServed() {
        return true;
    }
}
