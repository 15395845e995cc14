package dev.setpoint.cellular.wire;

import dev.setpoint.domain.driver.Payload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Parses reports and heartbeats. */
public final class BinaryFrames {
    /** The frame count, the check byte and the closing "$". */
    public static final int TAIL_BYTES = 4;

    static final byte LIVE = '+';
    static final byte STORED = '-';
    static final byte END = '$';

    private static final int REPORT = 0x00;
    private static final int HEARTBEAT = 0x10;
    private static final int HEARTBEAT_BYTES = 24;
    private static final int SHORTEST_REPORT = 23;
    private static final int MULTI_PACKET = 0x80;
    private static final int ORIGIN_BYTES = 13;
    private static final int RECORD_FIELD_BYTES = 8;
    private static final Pattern PACKED_IMEI = Pattern.compile("0[0-9]{15}");

    private BinaryFrames() {}

    /** Returns empty unless the bytes are exactly one frame with the right check byte. */
    public static Optional<Frame> parse(byte[] bytes) {
        return parse(bytes, 0, bytes.length);
    }

    static Optional<Frame> parse(byte[] stream, int from, int to) {
        if (!isDelimited(stream, from, to) || Crc8.of(stream, from, to - 2) != (stream[to - 2] & 0xFF)) {
            return Optional.empty();
        }
        byte[] bytes = Arrays.copyOfRange(stream, from, to);
        return bytes[1] == HEARTBEAT ? heartbeat(bytes) : report(bytes);
    }

    private static boolean isDelimited(byte[] stream, int from, int to) {
        int length = to - from;
        if (length < SHORTEST_REPORT || length > Frame.MAX_BYTES || stream[to - 1] != END) {
            return false;
        }
        if (stream[from + 1] == HEARTBEAT) {
            return stream[from] == LIVE && length == HEARTBEAT_BYTES && stream[from + 2] == HEARTBEAT_BYTES;
        }
        return (stream[from] == LIVE || stream[from] == STORED)
                && stream[from + 1] == REPORT
                && new Cursor(stream, from + 2, to).u16() == length;
    }

    private static Optional<Frame> heartbeat(byte[] bytes) {
        Cursor body = new Cursor(bytes, 3, bytes.length);
        return origin(body).map(origin -> new Heartbeat(origin, body.u32(), body.u16(), Payload.of(0, bytes)));
    }

    private static Optional<Frame> report(byte[] bytes) {
        int tail = bytes.length - TAIL_BYTES;
        Cursor body = new Cursor(bytes, 4, tail);
        boolean multiPacket = (body.u8() & MULTI_PACKET) != 0;
        if (multiPacket) {
            // The number of packets, and this one's place among them.
            body.take(2);
        }
        return origin(body).map(origin -> {
            List<ReportRecord> records = new ArrayList<>();
            boolean whole = skipReserved(body) && readRecords(body, records);
            int count = new Cursor(bytes, tail, bytes.length).u16();
            return new Report(origin, bytes[0] == LIVE, multiPacket, records, !whole, count, Payload.of(0, bytes));
        });
    }

    private static Optional<Origin> origin(Cursor body) {
        if (!body.has(ORIGIN_BYTES)) {
            return Optional.empty();
        }
        Cursor fields = body.take(ORIGIN_BYTES);
        String packed = fields.hex(8);
        return PACKED_IMEI.matcher(packed).matches()
                ? Optional.of(new Origin(packed.substring(1), fields.hex(2), fields.u16()))
                : Optional.empty();
    }

    private static boolean skipReserved(Cursor body) {
        if (!body.has(1)) {
            return false;
        }
        int reserved = body.u8();
        if (!body.has(reserved)) {
            return false;
        }
        body.take(reserved);
        return true;
    }

    /** Adds the records that can be read, and returns whether that was all. */
    private static boolean readRecords(Cursor body, List<ReportRecord> records) {
        boolean whole = true;
        while (body.has(1)) {
            int offset = body.position();
            // A record's length includes its own bytes.
            int length = body.shortOrLong().orElse(0);
            int rest = length - (body.position() - offset);
            if (rest < RECORD_FIELD_BYTES || !body.has(rest)) {
                return false;
            }
            Cursor head = body.take(RECORD_FIELD_BYTES);
            int headSize = body.position() - offset;
            List<DataUnit> units = new ArrayList<>();
            whole &= readUnits(body.take(rest - RECORD_FIELD_BYTES), units);
            records.add(new ReportRecord(offset, headSize, head.u32(), head.u16(), head.u8(), head.u8(), units));
        }
        return whole;
    }

    /** Adds the data units that can be read, and returns whether that was all. */
    static boolean readUnits(Cursor data, List<DataUnit> units) {
        while (data.has(1)) {
            int offset = data.position();
            OptionalInt id = data.shortOrLong();
            OptionalInt length = data.shortOrLong();
            if (id.isEmpty() || length.isEmpty() || !data.has(length.getAsInt())) {
                return false;
            }
            String content = data.hex(length.getAsInt());
            units.add(new DataUnit(offset, data.position() - offset, id.getAsInt(), content));
        }
        return true;
    }
}
