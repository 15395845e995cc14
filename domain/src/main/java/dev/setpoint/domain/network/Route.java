package dev.setpoint.domain.network;

import java.time.Duration;

/**
 * The way that a downlink will probably take: the gateway that heard the device best, at the uplink's rate.
 *
 * @param gateway at most {@link Text#MAX_NAME} characters
 * @param spreadingFactor from 7 to 12
 */
public record Route(String gateway, int spreadingFactor) {
    private static final int LORAWAN_BYTES = 13;
    private static final double PREAMBLE_SYMBOLS = 12.25;

    /** Returns how long the gateway transmits, by the LoRa formula for 125 kHz, coding rate 4/5 and no CRC. */
    public Duration airtime(int payloadBytes) {
        int bitsPerSymbol = spreadingFactor >= 11 ? spreadingFactor - 2 : spreadingFactor;
        double blocks =
                Math.ceil((8.0 * (payloadBytes + LORAWAN_BYTES) - 4 * spreadingFactor + 28) / (4 * bitsPerSymbol));
        return Duration.ofMillis(Math.round((PREAMBLE_SYMBOLS + 8 + 5 * blocks) * (1 << spreadingFactor) / 125));
    }
}
