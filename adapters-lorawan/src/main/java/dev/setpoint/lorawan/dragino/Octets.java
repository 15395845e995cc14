package dev.setpoint.lorawan.dragino;

import java.util.Arrays;
import java.util.HexFormat;

/** The bytes of a frame, read by offset. */
final class Octets {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final byte[] bytes;

    Octets(byte[] bytes) {
        this.bytes = bytes;
    }

    int length() {
        return bytes.length;
    }

    int uint8(int offset) {
        return (int) unsigned(offset, 1);
    }

    int uint16(int offset) {
        return (int) unsigned(offset, 2);
    }

    int int16(int offset) {
        return (short) unsigned(offset, 2);
    }

    int uint24(int offset) {
        return (int) unsigned(offset, 3);
    }

    long uint32(int offset) {
        return unsigned(offset, 4);
    }

    /** Reads all of the bytes as one number. */
    long unsigned() {
        return unsigned(0, bytes.length);
    }

    Octets slice(int from, int to) {
        return new Octets(Arrays.copyOfRange(bytes, from, to));
    }

    Octets from(int offset) {
        return slice(offset, bytes.length);
    }

    String hex() {
        return HEX.formatHex(bytes);
    }

    boolean is(String hex) {
        return is(hex, 0);
    }

    /** Tells whether these are the given bytes and exactly so many more. Firmware drops any other length. */
    boolean is(String prefix, int moreBytes) {
        return bytes.length == prefix.length() / 2 + moreBytes && hex().startsWith(prefix);
    }

    boolean isAllZero() {
        return Arrays.equals(bytes, new byte[bytes.length]);
    }

    private long unsigned(int offset, int size) {
        long value = 0;
        for (int i = offset; i < offset + size; i++) {
            value = (value << 8) | Byte.toUnsignedInt(bytes[i]);
        }
        return value;
    }
}
