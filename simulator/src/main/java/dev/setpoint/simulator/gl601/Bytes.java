package dev.setpoint.simulator.gl601;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;

/** Builds binary content from the low bits of each value, big-endian. */
final class Bytes {
    static final int MAX_SHORT_FORM = 0x7F;
    private static final int LONG_FORM = 0x8000;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    Bytes int8(long value) {
        out.write((int) value);
        return this;
    }

    Bytes int16(long value) {
        return int8(value >> 8).int8(value);
    }

    Bytes int32(long value) {
        return int16(value >> 16).int16(value);
    }

    /** A length or a data id: one byte if it fits in seven bits, else two with the top bit set. */
    Bytes int8Or16(int value) {
        return value <= MAX_SHORT_FORM ? int8(value) : int16(LONG_FORM | value);
    }

    Bytes text(String text) {
        return add(text.getBytes(US_ASCII));
    }

    Bytes add(byte[] bytes) {
        out.writeBytes(bytes);
        return this;
    }

    int size() {
        return out.size();
    }

    byte[] toArray() {
        return out.toByteArray();
    }
}
