package dev.setpoint.cellular.wire;

import java.util.HexFormat;

/**
 * One piece of data in a record. Any record can be configured to carry any of them.
 *
 * @param offset where it begins in its frame
 * @param size its bytes, with those of its id and length
 * @param hex its content
 */
public record DataUnit(int offset, int size, int id, String hex) {
    public static final int BATTERY_PERCENT = 10;
    public static final int VERSIONS = 90;
    public static final int BATTERY = 97;
    public static final int INTERNAL_TEMPERATURE = 121;
    public static final int EXTERNAL_SENSORS = 122;

    public Cursor content() {
        byte[] bytes = HexFormat.of().parseHex(hex);
        return new Cursor(bytes, 0, bytes.length);
    }
}
