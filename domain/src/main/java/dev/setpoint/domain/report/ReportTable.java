package dev.setpoint.domain.report;

import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.gap.Completeness;
import dev.setpoint.domain.table.Cell;
import dev.setpoint.domain.table.Table;
import dev.setpoint.domain.timing.Stretch;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A report as one table. Its first column tells a summary from an excursion and a gap, which share the others. */
record ReportTable(Report report) {
    private static final List<String> HEADER = List.of(
            "row",
            "device",
            "name",
            "quantity",
            "unit",
            "from",
            "to",
            "minimum",
            "maximum",
            "mean",
            "meanKineticTemperature",
            "limitsFrom",
            "low",
            "high",
            "secondsOutOfRange",
            "excursions",
            "completenessPercent",
            "readings",
            "recovered",
            "missing",
            "side",
            "peak",
            "ended",
            "alarmRaisedAt",
            "foundAfterwards",
            "acknowledgedBy",
            "acknowledgedAt",
            "comment");

    Table table() {
        return new Table(
                report.fileName(),
                HEADER,
                visitor -> report.sections().stream()
                        .flatMap(this::rows)
                        .forEach(row -> visitor.accept(HEADER.stream()
                                .map(column -> row.getOrDefault(column, Cell.EMPTY))
                                .toList())));
    }

    private Stream<Map<String, Cell>> rows(Report.Section section) {
        if (section.quantities().isEmpty()) {
            return Stream.of(summary(section, null, section.completeness()));
        }
        return section.quantities().stream()
                .flatMap(quantity -> Stream.of(
                                quantity.verdicts().isEmpty()
                                        ? Stream.of(summary(section, quantity, quantity.completeness()))
                                        : quantity.verdicts().stream()
                                                .map(verdict -> judged(section, quantity, verdict)),
                                quantity.excursions().stream().map(episode -> excursion(section, quantity, episode)),
                                quantity.completeness().gaps().stream().map(gap -> gap(section, quantity, gap)))
                        .flatMap(rows -> rows));
    }

    private Map<String, Cell> summary(
            Report.Section section, Report.@Nullable Quantity quantity, Completeness completeness) {
        Map<String, Cell> row = row("summary", section, quantity, completeness.watched());
        row.put("completenessPercent", Cell.number(completeness.percent()));
        row.put("readings", Cell.number(completeness.readings()));
        row.put("recovered", Cell.number(completeness.recovered()));
        row.put("missing", Cell.number(completeness.missing()));
        if (quantity != null && quantity.statistics() != null) {
            Statistics statistics = quantity.statistics();
            row.put("minimum", value(quantity, statistics.lowest().value()));
            row.put("maximum", value(quantity, statistics.highest().value()));
            row.put("mean", value(quantity, statistics.mean()));
            row.put("meanKineticTemperature", value(quantity, statistics.meanKinetic()));
        }
        return row;
    }

    private Map<String, Cell> judged(Report.Section section, Report.Quantity quantity, Report.Verdict verdict) {
        Map<String, Cell> row = summary(section, quantity, quantity.completeness());
        row.put("limitsFrom", Cell.text(verdict.source()));
        row.put("low", value(quantity, verdict.limits().low()));
        row.put("high", value(quantity, verdict.limits().high()));
        // With nothing measured, a zero would read as a pass.
        if (quantity.statistics() != null || verdict.excursions() > 0) {
            row.put("secondsOutOfRange", Cell.number(verdict.outOfRange().toSeconds()));
            row.put("excursions", Cell.number(verdict.excursions()));
        }
        return row;
    }

    private Map<String, Cell> excursion(Report.Section section, Report.Quantity quantity, Report.Episode episode) {
        Map<String, Cell> row = row("excursion", section, quantity, episode.stretch());
        row.put("limitsFrom", Cell.text(episode.source()));
        row.put("secondsOutOfRange", Cell.number(episode.stretch().length().toSeconds()));
        row.put("side", Cell.text(Codes.of(episode.side())));
        row.put("peak", value(quantity, episode.peak()));
        row.put("ended", Cell.text(String.valueOf(episode.ended())));
        Optional.ofNullable(episode.alarm()).ifPresent(alarm -> {
            row.put("alarmRaisedAt", time(alarm.raisedAt()));
            row.put(
                    "foundAfterwards",
                    Cell.text(String.valueOf(alarm.hindsight() == Alarm.Hindsight.FOUND_AFTERWARDS)));
        });
        Optional.ofNullable(episode.alarm()).map(Alarm::acknowledgement).ifPresent(acknowledgement -> {
            row.put("acknowledgedBy", Cell.text(acknowledgement.by()));
            row.put("acknowledgedAt", time(acknowledgement.at()));
            row.put("comment", Cell.text(acknowledgement.comment()));
        });
        return row;
    }

    private Map<String, Cell> gap(Report.Section section, Report.Quantity quantity, Completeness.Missing gap) {
        Map<String, Cell> row = row("gap", section, quantity, gap.stretch());
        row.put("missing", Cell.number(gap.readings()));
        row.put("comment", Cell.text(gap.inWords()));
        return row;
    }

    private Map<String, Cell> row(
            String kind, Report.Section section, Report.@Nullable Quantity quantity, Stretch stretch) {
        Map<String, Cell> row = new HashMap<>();
        row.put("row", Cell.text(kind));
        row.put("device", Cell.id(section.device().value()));
        row.put("name", Cell.text(section.name()));
        row.put("from", time(stretch.start()));
        row.put("to", time(stretch.end()));
        if (quantity != null) {
            row.put("quantity", Cell.text(quantity.label()));
            row.put("unit", Cell.text(report.unit().symbolOf(quantity.metric())));
        }
        return row;
    }

    private Cell value(Report.Quantity quantity, @Nullable BigDecimal stored) {
        return stored == null ? Cell.EMPTY : Cell.number(report.unit().shown(quantity.metric(), stored));
    }

    private Cell time(Instant at) {
        return Cell.text(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                at.truncatedTo(ChronoUnit.SECONDS).atZone(report.tenant().timeZone())));
    }
}
