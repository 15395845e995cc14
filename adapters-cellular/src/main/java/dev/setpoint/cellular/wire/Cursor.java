package dev.setpoint.cellular.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.HexFormat;
import java.util.OptionalInt;

/** Reads big-endian fields from a stretch of bytes. Callers check that enough remain. */
public final class Cursor {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final int TWO_BYTES_FOLLOW = 0x80;

    private final byte[] bytes;
    private final int end;
    private int position;

    Cursor(byte[] bytes, int from, int to) {
        this.bytes = bytes;
        this.position = from;
        this.end = to;
    }

    int position() {
        return position;
    }

    public boolean has(int count) {
        return count <= end - position;
    }

    public int u8() {
        return bytes[advance(1)] & 0xFF;
    }

    public int u16() {
        return (u8() << 8) | u8();
    }

    public int s16() {
        return (short) u16();
    }

    public long u32() {
        return ((long) u16() << 16) | u16();
    }

    public String ascii(int count) {
        return new String(bytes, advance(count), count, US_ASCII);
    }

    String hex(int count) {
        return HEX.formatHex(bytes, advance(count), position);
    }

    /** Reads a number of one byte, or of two if the top bit is set. It is empty if the bytes end first. */
    OptionalInt shortOrLong() {
        if (!has(1)) {
            return OptionalInt.empty();
        }
        int first = u8();
        if (first < TWO_BYTES_FOLLOW) {
            return OptionalInt.of(first);
        }
        return has(1) ? OptionalInt.of(((first - TWO_BYTES_FOLLOW) << 8) | u8()) : OptionalInt.empty();
    }

    /** Passes over the next bytes, and returns a cursor that has only them. */
    Cursor take(int count) {
        return new Cursor(bytes, advance(count), position);
    }

    private int advance(int count) {
        if (count < 0 || !has(count)) {
            throw new IndexOutOfBoundsException("A field runs past the end of its bytes");
        }
        position += count;
        return position - count;
    }
}
