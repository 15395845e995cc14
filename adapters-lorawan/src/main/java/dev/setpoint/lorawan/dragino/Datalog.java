package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.Explanation;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.setting.Evidence;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Records from the device's log: the reply to a poll, or the replay of unacknowledged measurements. */
record Datalog(Octets frame, List<Octets> records, Family family, DeviceClock clock) {
    private static final int RECORD_LENGTH = 11;
    private static final int POLLED = 0x40;
    private static final int REPLAYED = 0x80;
    private static final int TIME = 7;

    /** Occurs only in the log, where it reads like Ext 11. */
    private static final int EXT_12 = 12;

    /** Returns the records, if the frame consists of nothing else. Zeros alone say that a poll found none. */
    static Optional<Datalog> of(Octets frame, Family family, DeviceClock clock) {
        if (frame.length() % RECORD_LENGTH != 0) {
            return Optional.empty();
        }
        if (frame.isAllZero()) {
            return Optional.of(new Datalog(frame, List.of(), family, clock));
        }
        List<Octets> records = IntStream.range(0, frame.length() / RECORD_LENGTH)
                .mapToObj(index -> frame.slice(index * RECORD_LENGTH, (index + 1) * RECORD_LENGTH))
                .toList();
        return records.stream().allMatch(record -> isRecord(record, family))
                ? Optional.of(new Datalog(frame, records, family, clock))
                : Optional.empty();
    }

    static boolean isRecord(Octets bytes, Family family) {
        return has(bytes, POLLED) || (has(bytes, REPLAYED) && family.dialect() != Family.Dialect.LHT65);
    }

    boolean isAllDated() {
        return undated().isEmpty();
    }

    Read read() {
        List<Finding> findings = new ArrayList<>(
                records.stream().flatMap(record -> logged(record).stream()).toList());
        boolean reply = records.isEmpty() || records.stream().anyMatch(record -> has(record, POLLED));
        // A record says nothing about the present, but that the device replays does.
        findings.add(
                reply
                        ? new Finding.LogReply()
                        : new Finding.Holds(SwitchCodec.REPLAY.key(), SwitchCodec.ON, Evidence.OBSERVED));
        List<Octets> undated = undated();
        if (!undated.isEmpty()) {
            findings.add(new Finding.Warning("Not charted: " + Words.count(undated.size(), "record")
                    + " dated by a clock that was not set or was wrong, such as "
                    + Instant.ofEpochSecond(undated.get(0).uint32(TIME)) + ". " + DeviceClock.REMEDY));
        }
        return Read.aside(
                records.isEmpty() ? "Log: no records" : "Log: " + Words.count(records.size(), "record"),
                findings,
                this::parts);
    }

    private List<Octets> undated() {
        return records.stream()
                .filter(record -> clock.credible(record.uint32(TIME)).isEmpty())
                .toList();
    }

    private Optional<Finding> logged(Octets record) {
        Quantities values = external(Quantities.builtIn(record), record);
        return clock.credible(record.uint32(TIME))
                .filter(at -> !values.isEmpty())
                .map(at -> new Finding.Logged(at, values.measurement()));
    }

    /** A record holds only 16 bits of a count, which could be any number of wraps short, so counts are left out. */
    private Quantities external(Quantities values, Octets record) {
        boolean cableOff = family.dialect() == Family.Dialect.LHT65 && has(record, MeasurementFrame.CABLE_OFF);
        family.extMode(ext(record) == EXT_12 ? ExtMode.SHT31.number : ext(record))
                .filter(mode -> !cableOff)
                .ifPresent(mode -> values.external(mode, record, 0));
        return values;
    }

    private List<Explanation.Part> parts() {
        if (records.isEmpty()) {
            return Layout.whole(frame, "Log", "no records in the polled range");
        }
        Layout layout = new Layout(frame);
        for (int index = 0; index < records.size(); index++) {
            Octets record = records.get(index);
            String of = " of record " + (index + 1);
            layout.add(
                            2,
                            "External value" + of,
                            unused -> external(new Quantities(), record).inWords())
                    .temperature(MeasurementLayout.TEMPERATURE + of)
                    .humidity(MeasurementLayout.HUMIDITY + of)
                    .add(
                            1,
                            "Kind" + of,
                            unused -> "Ext " + ext(record) + (has(record, POLLED) ? "; reply to a poll" : "; replayed"))
                    .add(WireField.time("Time" + of));
        }
        return layout.parts();
    }

    private static int ext(Octets record) {
        return record.uint8(MeasurementFrame.MODE_BYTE) & MeasurementFrame.MODE_BITS;
    }

    private static boolean has(Octets record, int flag) {
        return (record.uint8(MeasurementFrame.MODE_BYTE) & flag) != 0;
    }
}
