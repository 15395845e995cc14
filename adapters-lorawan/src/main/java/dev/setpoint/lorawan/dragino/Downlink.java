package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.driver.Payload;
import java.util.HexFormat;

/** One command, written field by field. A negative number takes its two's complement. */
record Downlink(String hex) {
    static final int PORT = 2;
    static final int LAST_APPLICATION_PORT = 223;

    /** The firmware takes commands on every application port. */
    static boolean reachesFirmware(int port) {
        return port >= 1 && port <= LAST_APPLICATION_PORT;
    }

    Downlink int8(int value) {
        return new Downlink(hex + HexFormat.of().withUpperCase().toHexDigits((byte) value));
    }

    Downlink int16(int value) {
        return int8(value >> 8).int8(value);
    }

    Downlink number(long value, int bytes) {
        return bytes == 0 ? this : number(value >> Byte.SIZE, bytes - 1).int8((int) value);
    }

    Payload payload() {
        return new Payload(PORT, hex);
    }
}
