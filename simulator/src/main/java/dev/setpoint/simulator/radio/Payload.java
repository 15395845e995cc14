package dev.setpoint.simulator.radio;

import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;

/** The immutable bytes of a frame. Numbers are read big-endian. */
public final class Payload {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final byte[] bytes;

    private Payload(byte[] bytes) {
        this.bytes = bytes;
    }

    public static Payload of(byte[] bytes) {
        return new Payload(bytes.clone());
    }

    /** Spaces are allowed: {@code "01 000258"}. */
    public static Payload ofHex(String hex) {
        return new Payload(HEX.parseHex(hex.replace(" ", "")));
    }

    public static Payload ofBase64(String base64) {
        return new Payload(Base64.getDecoder().decode(base64));
    }

    public int length() {
        return bytes.length;
    }

    public int uint8(int offset) {
        return bytes[offset] & 0xFF;
    }

    public int uint16(int offset) {
        return uint8(offset) << 8 | uint8(offset + 1);
    }

    public int int16(int offset) {
        return (short) uint16(offset);
    }

    public int uint24(int offset) {
        return uint8(offset) << 16 | uint16(offset + 1);
    }

    public long uint32(int offset) {
        return (long) uint16(offset) << 16 | uint16(offset + 2);
    }

    /** Upper case, without spaces. */
    public String hex() {
        return HEX.formatHex(bytes);
    }

    public String base64() {
        return Base64.getEncoder().encodeToString(bytes);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Payload payload && Arrays.equals(bytes, payload.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return hex();
    }
}
