package dev.setpoint.ui.report;

import static dev.setpoint.ui.kit.Parts.box;
import static dev.setpoint.ui.kit.Parts.card;
import static dev.setpoint.ui.kit.Parts.cardHeader;
import static dev.setpoint.ui.kit.Parts.link;
import static dev.setpoint.ui.kit.Parts.muted;
import static dev.setpoint.ui.kit.Parts.nothing;
import static dev.setpoint.ui.kit.Parts.text;
import static dev.setpoint.ui.kit.Parts.toned;
import static dev.setpoint.ui.kit.Parts.twoLines;

import com.vaadin.flow.component.Component;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.report.Report;
import dev.setpoint.domain.report.Statistics;
import dev.setpoint.domain.timing.Stretch;
import dev.setpoint.ui.frame.Visit;
import dev.setpoint.ui.kit.Table;
import dev.setpoint.ui.kit.Tone;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Labels;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A report on the page. Its long lists are cut short, with the worst first; its files have everything. */
record ReportFigures(Visit visit, Report report) {
    private static final int ROWS = 100;
    private static final String ABSENT = "–";

    private record Row(Report.Section section, Report.Quantity quantity) {
        Duration outOfRange() {
            return quantity.verdicts().stream().map(Report.Verdict::outOfRange).reduce(Duration.ZERO, Duration::plus);
        }
    }

    private record Breach(Row row, Report.Episode episode) {}

    List<Component> cards(Component... downloads) {
        List<Row> rows = report.sections().stream()
                .flatMap(section -> section.quantities().stream().map(quantity -> new Row(section, quantity)))
                .sorted(Comparator.comparing(Row::outOfRange).reversed())
                .toList();
        Component summary = card(
                cardHeader(report.title(), downloads),
                box(
                        "card-body",
                        muted(Amounts.capitalised(report.selection()) + ". "
                                + visit.times().between(report.period()) + "."),
                        text("strong", report.inBrief())),
                figures(rows));
        return List.of(summary, excursions(rows), completeness());
    }

    private Component figures(List<Row> rows) {
        return cut(
                rows,
                new Table<Row>()
                        .column("Device", this::subject)
                        .text(
                                "Minimum",
                                row -> figure(
                                        row, statistics -> statistics.lowest().value()))
                        .text(
                                "Maximum",
                                row -> figure(
                                        row, statistics -> statistics.highest().value()))
                        .text("Mean", row -> figure(row, Statistics::mean))
                        .text("Mean kinetic", row -> figure(row, Statistics::meanKinetic))
                        .column("Out of range", this::verdicts)
                        .column("Complete", row -> Labels.percent(row.quantity().completeness())));
    }

    private Component excursions(List<Row> rows) {
        List<Breach> all = rows.stream()
                .flatMap(row -> row.quantity().excursions().stream().map(episode -> new Breach(row, episode)))
                .sorted(Comparator.comparing(
                                (Breach breach) -> breach.episode().stretch().length())
                        .reversed())
                .toList();
        return all.isEmpty()
                ? nothing()
                : card(
                        "Excursions",
                        cut(
                                all,
                                new Table<Breach>()
                                        .column("Device", breach -> subject(breach.row()))
                                        .column(
                                                "What",
                                                breach -> twoLines(
                                                        text(Amounts.capitalised(breach.episode()
                                                                .side()
                                                                .label())),
                                                        breach.episode().source()))
                                        .column(
                                                "Began",
                                                breach -> link(
                                                        chartAround(breach),
                                                        visit.times()
                                                                .at(breach.episode()
                                                                        .stretch()
                                                                        .start())))
                                        .text(
                                                "Lasted",
                                                breach -> length(breach.episode()
                                                                .stretch()
                                                                .length())
                                                        + (breach.episode().ended() ? "" : ", not ended"))
                                        .text(
                                                "Peak",
                                                breach -> value(
                                                        breach.row(),
                                                        breach.episode().peak()))
                                        .column(
                                                "Acknowledgement",
                                                breach -> acknowledgement(
                                                        breach.episode().alarm()))));
    }

    private Component completeness() {
        List<Report.Section> all = report.sections().stream()
                .sorted(Comparator.comparing(section -> section.completeness().percent()))
                .toList();
        return all.isEmpty()
                ? nothing()
                : card(
                        "Completeness",
                        cut(
                                all,
                                new Table<Report.Section>()
                                        .column(
                                                "Device",
                                                section -> link(visit.links().device(section.device()), section.name()))
                                        .column("Complete", section -> Labels.percent(section.completeness()))
                                        .text(
                                                "Readings",
                                                section -> Amounts.number(
                                                        section.completeness().readings()))
                                        .text(
                                                "Recovered",
                                                section -> Amounts.number(
                                                        section.completeness().recovered()))
                                        .text(
                                                "Missing",
                                                section -> Amounts.number(
                                                        section.completeness().missing()))
                                        .text(
                                                "Time in gaps",
                                                section -> section.completeness()
                                                                .gaps()
                                                                .isEmpty()
                                                        ? ABSENT
                                                        : length(section.completeness()
                                                                .timeInGaps()))));
    }

    private Component subject(Row row) {
        return twoLines(
                link(
                        visit.links().charts(List.of(row.section().device()), report.period()),
                        row.section().name()),
                row.quantity().label());
    }

    private String chartAround(Breach breach) {
        Stretch stretch = breach.episode().stretch();
        Duration margin = stretch.length().dividedBy(2).plusHours(1);
        Stretch around = new Stretch(
                Collections.max(
                        List.of(stretch.start().minus(margin), report.period().start())),
                Collections.min(
                        List.of(stretch.end().plus(margin), report.period().end())));
        return visit.links().charts(List.of(breach.row().section().device()), around);
    }

    private Component verdicts(Row row) {
        List<Report.Verdict> verdicts = row.quantity().verdicts();
        return verdicts.isEmpty()
                ? muted("No limits")
                : box(
                        "stack",
                        verdicts.stream()
                                .map(verdict -> twoLines(
                                        timeOutside(row, verdict),
                                        verdict.source() + ": "
                                                + verdict.limits().inWords(report.unit())))
                                .toList());
    }

    /** With nothing measured, "none" would read as a pass. */
    private static Component timeOutside(Row row, Report.Verdict verdict) {
        if (verdict.excursions() > 0) {
            return toned(Tone.BAD, length(verdict.outOfRange()));
        }
        return row.quantity().statistics() == null ? toned(Tone.CAUTION, "Not measured") : text("None");
    }

    private Component acknowledgement(@Nullable Alarm alarm) {
        if (alarm == null) {
            return muted("Raised no alarm");
        }
        Alarm.Acknowledgement given = alarm.acknowledgement();
        return given == null
                ? toned(Tone.BAD, "Not acknowledged")
                : twoLines(text(given.by() + ", " + visit.times().at(given.at())), given.comment());
    }

    private String figure(Row row, Function<Statistics, @Nullable BigDecimal> which) {
        Statistics statistics = row.quantity().statistics();
        return statistics == null ? ABSENT : value(row, which.apply(statistics));
    }

    /** Values keep all their decimals, so that a peak just beyond a limit is not rounded back onto it. */
    private String value(Row row, @Nullable BigDecimal stored) {
        Metric metric = row.quantity().metric();
        return stored == null
                ? ABSENT
                : (report.unit().shown(metric, stored).toPlainString() + " "
                                + report.unit().symbolOf(metric))
                        .strip();
    }

    private static String length(Duration length) {
        return length.toMinutes() == 0
                ? Amounts.roughly(length)
                : Words.duration(length.truncatedTo(ChronoUnit.MINUTES));
    }

    private static <T> Component cut(List<T> all, Table<T> table) {
        return all.isEmpty()
                ? nothing()
                : box(
                        "figures",
                        table.of(all.stream().limit(ROWS).toList()),
                        all.size() > ROWS
                                ? box(
                                        "card-footer",
                                        muted("The worst " + ROWS + " of " + Amounts.number(all.size())
                                                + ". The files have them all."))
                                : nothing());
    }
}
