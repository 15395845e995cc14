package dev.setpoint.cellular.wire;

/** The check byte of binary frames: polynomial 31H, start value FFH, no reflection and no final XOR. */
final class Crc8 {
    private static final int POLYNOMIAL = 0x31;

    private Crc8() {}

    static int of(byte[] bytes, int from, int to) {
        int crc = 0xFF;
        for (int i = from; i < to; i++) {
            crc ^= bytes[i] & 0xFF;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = ((crc & 0x80) == 0 ? crc << 1 : (crc << 1) ^ POLYNOMIAL) & 0xFF;
            }
        }
        return crc;
    }
}
