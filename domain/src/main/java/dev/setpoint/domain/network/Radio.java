package dev.setpoint.domain.network;

import org.jspecify.annotations.Nullable;

/**
 * What the network server knows of an uplink besides its bytes. A member is null if the server does not say.
 *
 * @param rssi of the gateway that heard it best, in dBm
 * @param session a fingerprint of the LoRaWAN session, which every join replaces
 * @param confirmed whether the device asked for an ACK, which costs a downlink
 * @param adaptive whether it lets the network choose its data rate
 */
public record Radio(
        @Nullable Integer rssi,
        @Nullable Integer session,
        @Nullable Boolean confirmed,
        @Nullable Boolean adaptive,
        @Nullable Route route) {
    public static final Radio UNKNOWN = new Radio(null, null, null, null, null);

    public boolean isConfirmed() {
        return Boolean.TRUE.equals(confirmed);
    }
}
