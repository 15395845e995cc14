package dev.setpoint.cellular.gl601;

import static java.util.stream.Collectors.joining;

import dev.setpoint.cellular.wire.BinaryFrames;
import dev.setpoint.cellular.wire.DataUnit;
import dev.setpoint.cellular.wire.Frame;
import dev.setpoint.cellular.wire.Heartbeat;
import dev.setpoint.cellular.wire.Origin;
import dev.setpoint.cellular.wire.Report;
import dev.setpoint.cellular.wire.ReportRecord;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.Explanation;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Names the bytes of a report or a heartbeat. */
final class BinaryParts {
    private static final int RECORD_FIELD_BYTES = 8;
    private static final DateTimeFormatter LOCAL_TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final Map<Integer, String> DATA_NAMES = Map.ofEntries(
            Map.entry(2, "Device name"),
            Map.entry(4, "Serial number"),
            Map.entry(DataUnit.BATTERY_PERCENT, "Battery charge"),
            Map.entry(81, "Position"),
            Map.entry(82, "Position"),
            Map.entry(88, "SIM card"),
            Map.entry(DataUnit.VERSIONS, "Versions"),
            Map.entry(DataUnit.BATTERY, "Battery"),
            Map.entry(DataUnit.INTERNAL_TEMPERATURE, "Internal temperature"),
            Map.entry(DataUnit.EXTERNAL_SENSORS, "External sensors"));

    private final Frame frame;
    private final String hex;
    private final List<Explanation.Part> parts = new ArrayList<>();
    private int offset;

    private BinaryParts(Frame frame) {
        this.frame = frame;
        this.hex = frame.payload().hex();
    }

    static List<Explanation.Part> of(Heartbeat heartbeat) {
        BinaryParts parts = new BinaryParts(heartbeat);
        parts.add(2, "Header", "heartbeat");
        parts.addLength(1);
        parts.addOrigin();
        parts.addTime(heartbeat.generated());
        return parts.withTail();
    }

    static List<Explanation.Part> of(Report report) {
        BinaryParts parts = new BinaryParts(report);
        parts.add(2, "Header", report.live() ? "live report" : "stored report");
        parts.addLength(2);
        parts.add(report.multiPacket() ? 3 : 1, "Packets", report.multiPacket() ? "one of several" : "a single one");
        parts.addOrigin();
        report.records().stream()
                .findFirst()
                .ifPresent(first -> parts.add(first.offset() - parts.offset, "Reserved", "skipped"));
        report.records().forEach(parts::addRecord);
        return parts.withTail();
    }

    private void addRecord(ReportRecord record) {
        skipTo(record.offset());
        add(record.headSize() - RECORD_FIELD_BYTES, "Record length", "a record begins");
        addTime(record.generated());
        add(2, "Record count", String.valueOf(record.count()));
        add(2, "Record and event", EventCodes.inWords(record));
        for (DataUnit unit : record.units()) {
            add(unit.size(), DATA_NAMES.getOrDefault(unit.id(), "Data " + unit.id()), meaning(unit, record));
        }
    }

    private static String meaning(DataUnit unit, ReportRecord record) {
        return switch (unit.id()) {
            case DataUnit.VERSIONS ->
                FirmwareText.in(unit)
                        .map(firmware -> "firmware " + Text.quoted(firmware.text()))
                        .orElse("none is the firmware's");
            case DataUnit.BATTERY,
                    DataUnit.BATTERY_PERCENT,
                    DataUnit.INTERNAL_TEMPERATURE,
                    DataUnit.EXTERNAL_SENSORS -> {
                List<Sample> samples = Sample.in(unit, record.generated());
                yield samples.isEmpty()
                        ? "no value"
                        : samples.stream().map(Sample::inWords).collect(joining("; "));
            }
            default -> "not used";
        };
    }

    private void addLength(int size) {
        add(size, "Length", Words.count(hex.length() / 2, "byte"));
    }

    private void addOrigin() {
        Origin origin = frame.origin();
        add(8, "IMEI", origin.imei());
        add(2, "Device type", origin.isGl601() ? "GL601" : "another model");
        add(2, "Protocol version", String.valueOf(origin.protocolVersion()));
        add(1, "Custom version", "not used");
    }

    private void addTime(long generated) {
        add(4, "Time", LOCAL_TIME.format(Instant.ofEpochSecond(generated)) + " on the device's clock");
    }

    private List<Explanation.Part> withTail() {
        skipTo(hex.length() / 2 - BinaryFrames.TAIL_BYTES);
        add(2, "Frame count", String.valueOf(frame.count()));
        add(1, "Check byte", "correct");
        add(1, "Tail", "end of the frame");
        return parts;
    }

    private void skipTo(int next) {
        if (next > offset) {
            add(next - offset, "Other bytes", "skipped");
        }
    }

    private void add(int size, String name, String meaning) {
        parts.add(new Explanation.Part(offset, hex.substring(2 * offset, 2 * (offset + size)), name, meaning));
        offset += size;
    }
}
