package dev.setpoint.simulator.radio;

import java.util.Optional;

/** Where devices are registered: an application on some network server. */
public interface Network {

    /** Registers a device under its DevEUI and the id by which this network addresses it. */
    Endpoint register(String devEui, String deviceId);

    /** The network's end of the radio link to one device. Its methods never block. */
    interface Endpoint {

        /** Starts a new session. */
        void join();

        /** Takes an uplink, and returns what is transmitted in the receive window that it opens. */
        Optional<Downlink> receive(Uplink uplink);
    }
}
