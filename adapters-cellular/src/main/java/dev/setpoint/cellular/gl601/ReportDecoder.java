package dev.setpoint.cellular.gl601;

import static java.util.stream.Collectors.joining;

import dev.setpoint.cellular.wire.Report;
import dev.setpoint.cellular.wire.ReportRecord;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.driver.Decoded;
import dev.setpoint.domain.driver.Finding;
import dev.setpoint.domain.driver.Reception;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.setting.Evidence;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Draws the findings from one report. */
final class ReportDecoder {
    private static final BigDecimal LOW_BATTERY_PERCENT = BigDecimal.valueOf(15);
    private static final int MILLIS_PER_SECOND = 1000;

    private final Report report;
    private final Reception reception;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<Moment, Finding.Dated> readings = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private ClockOffset offset;
    private @Nullable Boolean batteryLow;

    private record Moment(int channel, Instant at) {}

    private record Timing(Instant at, boolean estimated) {}

    ReportDecoder(Report report, Reception reception) {
        this.report = report;
        this.reception = reception;
        this.offset = ClockOffset.held(reception);
    }

    Decoded decode() {
        if (report.records().isEmpty()) {
            return Decoded.unreadable("A report without a readable record");
        }
        List<ReportRecord> fresh = freshRecords();
        Optional<ClockOffset> news = settleOffset(fresh);
        fresh.forEach(this::read);
        news.ifPresent(known -> findings.add(known.asFinding(Evidence.OBSERVED)));
        findings.addAll(readings.values());
        if (batteryLow != null && report.live()) {
            findings.add(new Finding.Battery(batteryLow));
        }
        if (report.damaged()) {
            warnings.add("A part of the report is malformed, and was skipped.");
        }
        warnings.forEach(warning -> findings.add(new Finding.Warning(warning)));
        boolean periodic = report.live() && fresh.stream().anyMatch(record -> record.id() == ReportRecord.PERIODIC);
        return new Decoded(true, summary(fresh), periodic, findings);
    }

    private List<ReportRecord> freshRecords() {
        Set<Integer> seen = new HashSet<>(reception.marks());
        List<ReportRecord> fresh = new ArrayList<>();
        for (ReportRecord record : report.records()) {
            if (seen.add(mark(record))) {
                fresh.add(record);
            }
        }
        return fresh;
    }

    /** Chooses the offset for this report's times, and returns it if it has to be recorded. */
    private Optional<ClockOffset> settleOffset(List<ReportRecord> fresh) {
        boolean known = reception.held().containsKey(ClockOffset.KEY);
        boolean restored = fresh.stream().anyMatch(EventCodes::isFactoryRestore);
        ClockOffset before = restored ? ClockOffset.NONE : offset;
        Optional<ClockOffset> shown = fresh.stream()
                .filter(record -> report.live())
                .map(ReportRecord::generated)
                .max(Comparator.naturalOrder())
                .flatMap(newest -> before.shownBy(newest, reception.at()));
        offset = shown.orElse(before);
        boolean news = restored || (known ? !offset.equals(before) : shown.isPresent());
        return news ? Optional.of(offset) : Optional.empty();
    }

    private void read(ReportRecord record) {
        findings.add(new Finding.Marked(mark(record)));
        if (record.id() == ReportRecord.START_UP) {
            findings.add(new Finding.Restarts());
        }
        // A stored record can follow a live one, and would turn the version back. Its restart has the device asked.
        if (report.live()) {
            record.units()
                    .forEach(unit ->
                            FirmwareText.in(unit).map(FirmwareText::asFinding).ifPresent(findings::add));
        }
        List<Sample> samples = samples(record);
        samples.forEach(sample -> take(sample, record));
        EventCodes.crossing(record).ifPresent(crossing -> take(crossing, record, samples));
        if (EventCodes.isBatteryLow(record)) {
            batteryLow = true;
        }
    }

    private void take(Sample sample, ReportRecord record) {
        sample.measurement()
                .get(Metric.BATTERY_PERCENT)
                .ifPresent(percent -> batteryLow = percent.compareTo(LOW_BATTERY_PERCENT) <= 0);
        timing(sample.localTime()).ifPresent(timing -> {
            readings.merge(
                    new Moment(sample.channel(), timing.at()),
                    new Finding.Dated(
                            sample.channel(), timing.at(), sample.measurement(), report.live(), timing.estimated()),
                    (one, other) -> new Finding.Dated(
                            one.channel(),
                            one.at(),
                            one.measurement().and(other.measurement()),
                            one.live(),
                            one.estimated() || other.estimated()));
            if (report.live() && !EventCodes.isAlarm(record)) {
                noteQuiet(sample, timing.at());
            }
        });
    }

    private void noteQuiet(Sample sample, Instant at) {
        sample.measurement()
                .values()
                .forEach((metric, value) -> Settings.alarmOn(sample.channel(), metric)
                        .map(reception.held()::get)
                        .filter(alarm -> AlarmLayout.isWithinLimits(alarm, value))
                        .ifPresent(alarm -> findings.add(
                                new Finding.Limit(sample.channel(), metric, Finding.Limit.State.QUIET, at, value))));
    }

    private void take(EventCodes.Crossing crossing, ReportRecord record, List<Sample> samples) {
        BigDecimal value = samples.stream()
                .filter(sample -> sample.channel() == crossing.channel())
                .flatMap(sample -> sample.measurement().get(crossing.metric()).stream())
                .findFirst()
                .orElse(null);
        // Times are whole seconds, so the record count keeps the events of one second in their order.
        timing(record.generated())
                .map(timing -> timing.at().plusMillis(record.count() % MILLIS_PER_SECOND))
                .ifPresent(at -> findings.add(
                        new Finding.Limit(crossing.channel(), crossing.metric(), crossing.state(), at, value)));
    }

    private Optional<Timing> timing(long local) {
        Optional<Instant> credible = offset.credible(local, reception.at());
        if (credible.isPresent()) {
            return Optional.of(new Timing(credible.get(), false));
        }
        warnings.add(
                report.live()
                        ? "The device's clock is wrong, so the time of arrival was used."
                        : "The device's clock was wrong, so what it stored then was left out.");
        return report.live() ? Optional.of(new Timing(reception.at(), true)) : Optional.empty();
    }

    private String summary(List<ReportRecord> fresh) {
        if (fresh.isEmpty()) {
            return "A repeat of an earlier report";
        }
        String events = fresh.stream().map(EventCodes::inWords).distinct().collect(joining("; "));
        String values = fresh.size() == 1
                ? samples(fresh.get(0)).stream().map(Sample::inWords).collect(joining("; "))
                : "";
        return Text.shortened(
                (report.live() ? "" : "Stored: ") + events + (values.isEmpty() ? "" : ": " + values), Text.MAX_NAME);
    }

    private static List<Sample> samples(ReportRecord record) {
        return record.units().stream()
                .flatMap(unit -> Sample.in(unit, record.generated()).stream())
                .toList();
    }

    /** Marks are stored, so this must give the same number in every release. */
    private static int mark(ReportRecord record) {
        CRC32 hash = new CRC32();
        hash.update(ByteBuffer.allocate(7)
                .putShort((short) record.count())
                .putInt((int) record.generated())
                .put((byte) record.id())
                .array());
        return (int) hash.getValue();
    }
}
