package dev.setpoint.files.pdf;

import static dev.setpoint.files.pdf.Grid.Column.figure;
import static dev.setpoint.files.pdf.Grid.Column.text;

import com.lowagie.text.pdf.PdfPTable;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.gap.Completeness;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.report.Report;
import dev.setpoint.domain.report.Statistics;
import dev.setpoint.domain.vigil.Sample;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tables of a report. */
record Tables(Type type, Wording wording) {
    static final int MAX_GAPS = 10;

    /** A gap, and the quantities that have it. */
    record SharedGap(Completeness.Missing gap, List<String> quantities) {}

    PdfPTable particulars() {
        Report report = wording.report();
        Grid grid = new Grid(type, text("", 1), text("", 7));
        grid.add("Organisation", type.label).add(report.tenant().name());
        grid.add("Period", type.label)
                .add(wording.timeWithOffset(report.period().start()) + " to "
                        + wording.timeWithOffset(report.period().end()));
        grid.add("Time zone", type.label).add(report.tenant().timeZone().getId());
        grid.add("Selection", type.label).add(report.selection());
        grid.add("Made", type.label).add(wording.timeWithOffset(report.madeAt()) + " by " + report.madeBy());
        grid.add("Findings", type.label).add(report.inBrief(), type.subheading);
        return grid.table();
    }

    PdfPTable overview() {
        Grid grid = new Grid(
                type,
                text("Device", 30),
                text("Id", 21),
                figure("Excursions", 12),
                figure("Complete", 12),
                text("Result", 32));
        for (Report.Section section : wording.report().sections()) {
            int excursions = section.quantities().stream()
                    .mapToInt(quantity -> quantity.excursions().size())
                    .sum();
            BigDecimal complete = section.quantities().stream()
                    .map(quantity -> quantity.completeness().percent())
                    .reduce(section.completeness().percent(), BigDecimal::min);
            grid.add(section.name())
                    .add(section.device().value())
                    .add(Wording.count(excursions), excursions > 0)
                    .add(complete + " %")
                    .add(result(section, excursions), excursions > 0 || complete.signum() == 0);
        }
        return grid.table();
    }

    PdfPTable statistics(Report.Section section) {
        Grid grid = new Grid(
                type,
                text("Quantity", 24),
                figure("Minimum", 18),
                figure("Maximum", 18),
                figure("Mean", 8),
                figure("MKT", 8),
                figure("Readings", 10),
                figure("Recovered", 11),
                figure("Missing", 9),
                figure("Complete", 10));
        for (Report.Quantity quantity : section.quantities()) {
            Metric metric = quantity.metric();
            Optional<Statistics> figures = Optional.ofNullable(quantity.statistics());
            Completeness completeness = quantity.completeness();
            grid.add(wording.heading(quantity))
                    .add(figures.map(known -> extreme(metric, known.lowest())).orElse(Wording.NONE))
                    .add(figures.map(known -> extreme(metric, known.highest())).orElse(Wording.NONE))
                    .add(wording.number(metric, figures.map(Statistics::mean).orElse(null)))
                    .add(wording.number(
                            metric, figures.map(Statistics::meanKinetic).orElse(null)))
                    .add(Wording.count(completeness.readings()))
                    .add(Wording.count(completeness.recovered()))
                    .add(Wording.count(completeness.missing()))
                    .add(completeness.percent() + " %");
        }
        return grid.table();
    }

    PdfPTable verdicts(Report.Section section) {
        Grid grid = new Grid(
                type,
                text("Quantity", 22),
                text("Limits", 22),
                text("Set by", 24),
                figure("Time below", 16),
                figure("Time above", 16),
                figure("Out of range", 16));
        section.quantities()
                .forEach(quantity -> quantity.verdicts().forEach(verdict -> {
                    grid.add(quantity.label())
                            .add(verdict.limits().inWords(wording.report().unit()))
                            .add(verdict.source());
                    if (quantity.statistics() == null && verdict.excursions() == 0) {
                        grid.add(Wording.NONE).add(Wording.NONE).add("not measured", true);
                    } else {
                        grid.add(Wording.duration(verdict.below()))
                                .add(Wording.duration(verdict.above()))
                                .add(Wording.duration(verdict.outOfRange()), verdict.excursions() > 0);
                    }
                }));
        return grid.table();
    }

    PdfPTable excursions(Report.Section section) {
        Grid grid = new Grid(
                type,
                text("Excursion", 28),
                text("Start", 18),
                text("End", 18),
                figure("Duration", 13),
                figure("Peak", 11),
                text("Alarm and acknowledgement", 38));
        section.quantities()
                .forEach(quantity -> quantity.excursions()
                        .forEach(episode -> grid.add(
                                        quantity.label() + " " + episode.side().label() + "\n" + episode.source())
                                .add(wording.time(episode.stretch().start()))
                                .add(
                                        episode.ended()
                                                ? wording.time(episode.stretch().end())
                                                : "not in the period")
                                .add(Wording.duration(episode.stretch().length()))
                                .add(wording.value(quantity.metric(), episode.peak()))
                                .add(
                                        response(episode.alarm()),
                                        episode.alarm() != null
                                                && episode.alarm().acknowledgement() == null)));
        return grid.table();
    }

    /** Lists the longest, in the order of time. */
    PdfPTable gaps(List<SharedGap> gaps) {
        Grid grid = new Grid(
                type,
                text("Gap in", 28),
                text("Start", 18),
                text("End", 18),
                figure("Duration", 13),
                figure("Missing", 11),
                text("Gap repair", 38));
        gaps.stream()
                .sorted(Comparator.comparing(
                                (SharedGap shared) -> shared.gap().stretch().length())
                        .reversed())
                .limit(MAX_GAPS)
                .sorted(Comparator.comparing(shared -> shared.gap().stretch().start()))
                .forEach(shared -> grid.add(String.join(", ", shared.quantities()))
                        .add(wording.time(shared.gap().stretch().start()))
                        .add(wording.time(shared.gap().stretch().end()))
                        .add(Wording.duration(shared.gap().stretch().length()))
                        .add(Wording.count(shared.gap().readings()))
                        .add(shared.gap().inWords()));
        return grid.table();
    }

    static List<SharedGap> gapsOf(Report.Section section) {
        Map<Completeness.Missing, List<String>> shared = new LinkedHashMap<>();
        section.quantities()
                .forEach(quantity -> quantity.completeness()
                        .gaps()
                        .forEach(gap -> shared.computeIfAbsent(gap, unused -> new ArrayList<>())
                                .add(quantity.label())));
        if (section.quantities().isEmpty()) {
            section.completeness().gaps().forEach(gap -> shared.put(gap, List.of()));
        }
        return shared.entrySet().stream()
                .map(gap -> new SharedGap(
                        gap.getKey(),
                        gap.getValue().size() == section.quantities().size()
                                ? List.of("All quantities")
                                : gap.getValue()))
                .toList();
    }

    private static String result(Report.Section section, int excursions) {
        List<Report.Quantity> judged = section.quantities().stream()
                .filter(quantity -> !quantity.verdicts().isEmpty())
                .toList();
        if (excursions > 0) {
            return "Out of range";
        }
        if (section.quantities().stream().allMatch(quantity -> quantity.statistics() == null)) {
            return "No readings";
        }
        if (judged.isEmpty()) {
            return "No limits apply";
        }
        if (judged.stream().anyMatch(quantity -> quantity.statistics() == null)) {
            return "A limited quantity was not measured";
        }
        return judged.stream()
                        .allMatch(quantity -> quantity.completeness().gaps().isEmpty())
                ? "Within limits"
                : "Within limits where measured";
    }

    private String extreme(Metric metric, Sample sample) {
        return wording.number(metric, sample.value()) + "\n" + wording.time(sample.at());
    }

    private String response(@Nullable Alarm alarm) {
        if (alarm == null) {
            return "No alarm was raised.";
        }
        String raised = alarm.hindsight() == Alarm.Hindsight.FOUND_AFTERWARDS
                ? "Found afterwards, in late readings."
                : "Raised " + wording.time(alarm.raisedAt()) + ".";
        Alarm.Acknowledgement seen = alarm.acknowledgement();
        if (seen == null) {
            return raised + "\nNot acknowledged.";
        }
        return raised + "\nAcknowledged " + wording.time(seen.at()) + " by " + seen.by()
                + (seen.comment().isEmpty() ? "." : ": “" + seen.comment() + "”");
    }
}
