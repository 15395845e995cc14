package dev.setpoint.cellular.wire;

import java.util.List;

/**
 * One event in a report.
 *
 * @param offset where it begins in its frame
 * @param headSize its bytes before the first data unit
 * @param generated seconds since 1970 on the device's local clock
 * @param count the device's count of its records, which is not that of its frames
 */
public record ReportRecord(
        int offset, int headSize, long generated, int count, int id, int event, List<DataUnit> units) {
    public static final int START_UP = 0x01;
    public static final int CONNECTED = 0x03;
    public static final int DISCONNECTING = 0x04;
    public static final int SHUTDOWN = 0x05;
    public static final int DEVICE_INFORMATION = 0x11;
    public static final int POSITION = 0x12;
    public static final int BATTERY = 0x20;
    public static final int REQUESTED_DATA = 0x22;
    public static final int PERIODIC = 0x50;
    public static final int INTERNAL_ALARM = 0x79;
    public static final int EXTERNAL_ALARM = 0x80;
    public static final int SELF_TEST = 0xE0;

    public ReportRecord {
        units = List.copyOf(units);
    }
}
