package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Records from the device's log: the reply to a poll, or the replay of unacknowledged measurements. */
record Datalog(List<Octets> records, DeviceClock clock) {
    private static final int RECORD_LENGTH = 11;
    private static final int POLLED_OR_REPLAYED = 0xC0;
    private static final int TIME = 7;

    /** Occurs only in the log, where it reads like Ext 11. */
    private static final int EXT_12 = 12;

    /** Returns the records, if the frame consists of nothing else. Zeros alone say that a poll found none. */
    static Optional<Datalog> of(Octets frame, DeviceClock clock) {
        if (frame.length() % RECORD_LENGTH != 0) {
            return Optional.empty();
        }
        if (frame.isAllZero()) {
            return Optional.of(new Datalog(List.of(), clock));
        }
        List<Octets> records = IntStream.range(0, frame.length() / RECORD_LENGTH)
                .mapToObj(index -> frame.slice(index * RECORD_LENGTH, (index + 1) * RECORD_LENGTH))
                .toList();
        return records.stream().allMatch(Datalog::isRecord)
                ? Optional.of(new Datalog(records, clock))
                : Optional.empty();
    }

    static boolean isRecord(Octets bytes) {
        return (bytes.uint8(MeasurementFrame.MODE_BYTE) & POLLED_OR_REPLAYED) != 0;
    }

    boolean isAllDated() {
        return undated() == 0;
    }

    Decoded decoded() {
        List<Finding> logged =
                records.stream().flatMap(record -> logged(record).stream()).toList();
        String summary = records.isEmpty() ? "Log: no records" : "Log: " + Words.count(records.size(), "record");
        String dropped = isAllDated() ? "" : ", " + undated() + " dropped because the device's clock was wrong";
        return new Decoded(true, summary + dropped, false, logged);
    }

    private long undated() {
        return records.stream().filter(record -> time(record).isEmpty()).count();
    }

    private Optional<Instant> time(Octets record) {
        return clock.credible(record.uint32(TIME));
    }

    /** A record holds only 16 bits of a count, which could be any number of wraps short, so counts are left out. */
    private Optional<Finding> logged(Octets record) {
        int number = record.uint8(MeasurementFrame.MODE_BYTE) & MeasurementFrame.MODE_BITS;
        Quantities values = Quantities.builtIn(record);
        ExtMode.of(number == EXT_12 ? ExtMode.SHT31.number : number)
                .ifPresent(mode -> values.external(mode, record, 0));
        return time(record).filter(at -> !values.isEmpty()).map(at -> new Finding.Logged(at, values.measurement()));
    }
}
