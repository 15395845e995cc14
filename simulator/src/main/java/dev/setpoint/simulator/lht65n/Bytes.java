package dev.setpoint.simulator.lht65n;

import dev.setpoint.simulator.radio.Frame;
import dev.setpoint.simulator.radio.Payload;
import java.io.ByteArrayOutputStream;

/** Builds a frame from the low bits of each value, big-endian. */
final class Bytes {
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

    Frame on(int port) {
        return new Frame(port, Payload.of(out.toByteArray()));
    }
}
