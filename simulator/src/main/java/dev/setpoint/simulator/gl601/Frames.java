package dev.setpoint.simulator.gl601;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** Encodes all that a tracker sends. Binary and text frames share one counter. */
final class Frames {
    private static final int MAX_REPORT_BYTES = 1440;
    private static final int REPORT_OVERHEAD = 23;
    static final int ROOM_FOR_RECORDS = MAX_REPORT_BYTES - REPORT_OVERHEAD;

    private static final int LIVE = 0x2B;
    private static final int STORED = 0x2D;
    private static final int KIND_REPORT = 0x00;
    private static final int KIND_HEARTBEAT = 0x10;
    private static final int HEARTBEAT_BYTES = 24;
    private static final int SINGLE_PACKET = 0x00;
    private static final int NOTHING_RESERVED = 0;
    private static final int DEVICE_TYPE = 0xC031;
    private static final int PROTOCOL_VERSION = 10;
    private static final int CUSTOM_VERSION = 0;
    private static final int CRC_POLYNOMIAL = 0x31;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyyMMddHHmmss", Locale.ROOT);

    private final String imei;
    private int count;

    Frames(String imei, int firstCount) {
        this.imei = imei;
        count = firstCount;
    }

    byte[] liveReport(Report report) {
        return report(LIVE, List.of(report));
    }

    byte[] storedReports(List<Report> reports) {
        return report(STORED, reports);
    }

    byte[] heartbeat(LocalDateTime now) {
        return seal(new Bytes()
                .int8(LIVE)
                .int8(KIND_HEARTBEAT)
                .int8(HEARTBEAT_BYTES)
                .add(identity())
                .int32(now.toEpochSecond(ZoneOffset.UTC)));
    }

    /** The kind is {@code ACK}, {@code NACK} or {@code QRY}. */
    String reply(String kind, Command command, String body, LocalDateTime now) {
        String head = "+%s:%s,%s,%04X".formatted(kind, command.word(), imei, DEVICE_TYPE);
        String tail = "%s,%s,%04X$".formatted(command.sequence(), TIME.format(now), nextCount());
        return head + "," + PROTOCOL_VERSION + "," + CUSTOM_VERSION + "," + body + "," + tail;
    }

    static int crc(byte[] bytes) {
        int crc = 0xFF;
        for (byte each : bytes) {
            crc ^= each & 0xFF;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = ((crc & 0x80) == 0 ? crc << 1 : (crc << 1) ^ CRC_POLYNOMIAL) & 0xFF;
            }
        }
        return crc;
    }

    private byte[] report(int header, List<Report> reports) {
        Bytes records = new Bytes();
        reports.forEach(report -> records.add(report.encode()));
        return seal(new Bytes()
                .int8(header)
                .int8(KIND_REPORT)
                .int16(REPORT_OVERHEAD + (long) records.size())
                .int8(SINGLE_PACKET)
                .add(identity())
                .int8(NOTHING_RESERVED)
                .add(records.toArray()));
    }

    private byte[] identity() {
        return new Bytes()
                .add(HexFormat.of().parseHex("0" + imei))
                .int16(DEVICE_TYPE)
                .int16(PROTOCOL_VERSION)
                .int8(CUSTOM_VERSION)
                .toArray();
    }

    private byte[] seal(Bytes frame) {
        frame.int16(nextCount());
        return frame.int8(crc(frame.toArray())).int8('$').toArray();
    }

    private int nextCount() {
        return count++ & 0xFFFF;
    }
}
