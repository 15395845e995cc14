package dev.setpoint.cellular.wire;

import dev.setpoint.domain.driver.Payload;
import java.util.List;

/**
 * A binary frame of records.
 *
 * @param live false if the device stored it and sent it later
 * @param multiPacket whether it is one of several into which the device split a long report
 * @param damaged whether some of its bytes fit no record or data unit
 */
public record Report(
        Origin origin,
        boolean live,
        boolean multiPacket,
        List<ReportRecord> records,
        boolean damaged,
        int count,
        Payload payload)
        implements Frame {
    public Report {
        records = List.copyOf(records);
    }

    /** Tells whether the device says that it is about to disconnect or to power off. */
    public boolean announcesHangUp() {
        return live
                && records.stream()
                        .anyMatch(record ->
                                record.id() == ReportRecord.DISCONNECTING || record.id() == ReportRecord.SHUTDOWN);
    }
}
