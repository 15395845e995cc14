package dev.setpoint.domain.driver;

import java.util.HexFormat;

/**
 * The bytes of an uplink or a downlink.
 *
 * @param port the LoRaWAN FPort; 0 if the frame had none
 * @param hex in upper case; at most {@link #MAX_BYTES} bytes
 */
public record Payload(int port, String hex) {
    public static final int MAX_BYTES = 1024;

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    public static Payload of(int port, byte[] bytes) {
        return new Payload(port, HEX.formatHex(bytes));
    }

    public byte[] bytes() {
        return HEX.parseHex(hex);
    }
}
