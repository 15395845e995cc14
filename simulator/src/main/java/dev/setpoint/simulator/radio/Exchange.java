package dev.setpoint.simulator.radio;

import java.util.Optional;

/**
 * What came of one uplink and its receive window.
 *
 * @param delivered the network heard the uplink
 * @param acknowledged the uplink was confirmed, and the device heard the network's ACK
 */
public record Exchange(boolean delivered, boolean acknowledged, Optional<Downlink> downlink) {
    static final Exchange UNHEARD = new Exchange(false, false, Optional.empty());
    static final Exchange UNANSWERED = new Exchange(true, false, Optional.empty());
}
