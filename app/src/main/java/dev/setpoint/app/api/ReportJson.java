package dev.setpoint.app.api;

import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.report.Report;
import dev.setpoint.domain.report.Statistics;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A report's figures, in °C as everywhere in the API. */
record ReportJson(String title, Instant from, Instant to, List<Section> devices) {
    record Section(String id, String name, String model, CompletenessJson completeness, List<Quantity> quantities) {}

    record Quantity(
            String metric,
            @Nullable Integer slot,
            @Nullable BigDecimal minimum,
            @Nullable BigDecimal maximum,
            @Nullable BigDecimal mean,
            @Nullable BigDecimal meanKineticTemperature,
            BigDecimal completenessPercent,
            List<Verdict> limits,
            List<Episode> excursions) {}

    record Verdict(
            String source,
            @Nullable BigDecimal low,
            @Nullable BigDecimal high,
            long secondsBelow,
            long secondsAbove) {}

    record Episode(
            Instant from,
            Instant to,
            boolean ended,
            String side,
            @Nullable BigDecimal peak,
            String source,
            @Nullable UUID alarm,
            Alarm.@Nullable Acknowledgement acknowledgement) {}

    static ReportJson of(Report report) {
        return new ReportJson(
                report.title(),
                report.period().start(),
                report.period().end(),
                report.sections().stream()
                        .map(section -> new Section(
                                section.device().value(),
                                section.name(),
                                section.model(),
                                CompletenessJson.of(section.completeness()),
                                section.quantities().stream()
                                        .map(ReportJson::quantity)
                                        .toList()))
                        .toList());
    }

    private static Quantity quantity(Report.Quantity quantity) {
        Optional<Statistics> figures = Optional.ofNullable(quantity.statistics());
        return new Quantity(
                quantity.metric().field(),
                Reading.slotOf(quantity.channel()).orElse(null),
                figures.map(known -> known.lowest().value()).orElse(null),
                figures.map(known -> known.highest().value()).orElse(null),
                figures.map(Statistics::mean).orElse(null),
                figures.map(Statistics::meanKinetic).orElse(null),
                quantity.completeness().percent(),
                quantity.verdicts().stream()
                        .map(verdict -> new Verdict(
                                verdict.source(),
                                verdict.limits().low(),
                                verdict.limits().high(),
                                verdict.below().toSeconds(),
                                verdict.above().toSeconds()))
                        .toList(),
                quantity.excursions().stream().map(ReportJson::episode).toList());
    }

    private static Episode episode(Report.Episode episode) {
        Optional<Alarm> alarm = Optional.ofNullable(episode.alarm());
        return new Episode(
                episode.stretch().start(),
                episode.stretch().end(),
                episode.ended(),
                Codes.of(episode.side()),
                episode.peak(),
                episode.source(),
                alarm.map(Alarm::id).orElse(null),
                alarm.map(Alarm::acknowledgement).orElse(null));
    }
}
