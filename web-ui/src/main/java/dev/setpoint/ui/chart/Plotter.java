package dev.setpoint.ui.chart;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.chart.Series;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.timing.Stretch;
import dev.setpoint.ui.kit.Chart;
import dev.setpoint.ui.wording.Amounts;
import dev.setpoint.ui.wording.Measures;
import dev.setpoint.ui.wording.Times;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts series into the tenant's unit and into words, ready to draw. */
record Plotter(List<Series> all, TemperatureUnit unit, Times times) {
    private static final List<String> OF_DEVICES =
            List.of("#0f6f84", "#d9822b", "#7a5cc4", "#3f9b4f", "#c2529b", "#3b82d6", "#8a6d3b", "#4c5967");
    private static final List<String> OF_SENSORS = List.of("#0f6f84", "#9aa7b4");

    /** Lists what there is to show by name, a probe's temperature first. The metrics of one name share an axis. */
    Map<String, List<Metric>> quantities() {
        return all.stream()
                .flatMap(Series::metrics)
                .distinct()
                .sorted(Comparator.comparing((Metric metric) -> metric != Metric.PROBE_TEMPERATURE)
                        .thenComparing(Comparator.naturalOrder()))
                .collect(groupingBy(this::quantityOf, LinkedHashMap::new, Collectors.toList()));
    }

    Chart.Plot plot(Stretch period, List<Metric> metrics) {
        List<Chart.Mark> marks = all.stream()
                .flatMap(series -> Stream.concat(
                        series.alarms().stream()
                                .filter(alarm -> alarm.topic().metric() == null
                                        || metrics.contains(alarm.topic().metric()))
                                .map(alarm -> mark(series, alarm, period)),
                        series.writes().stream().map(write -> mark(series, write))))
                .sorted(Comparator.comparing(mark -> mark.when().start()))
                .toList();
        return new Chart.Plot(
                period, metrics.isEmpty() ? "" : unit.symbolOf(metrics.get(0)), lines(metrics), bands(metrics), marks);
    }

    private boolean isOneDevice() {
        return all.size() == 1;
    }

    /** Alone, a device shows its probe beside its built-in sensor. Among others, it has one line. */
    private String quantityOf(Metric metric) {
        return switch (metric) {
            case PROBE_TEMPERATURE -> (isOneDevice() ? Metric.TEMPERATURE : metric).label();
            case PROBE_HUMIDITY -> (isOneDevice() ? Metric.HUMIDITY : metric).label();
            default -> metric.label();
        };
    }

    private List<Chart.Line> lines(List<Metric> metrics) {
        List<String> colours = isOneDevice() ? OF_SENSORS : OF_DEVICES;
        List<Chart.Line> lines = new ArrayList<>();
        for (Series series : all) {
            for (Metric metric : metrics) {
                Trace trace = new Trace(metric, series.buckets(), series.bucketWidth(), series.intervals());
                lines.add(new Chart.Line(
                        isOneDevice() ? metric.label() : series.device().name(),
                        colours.get(lines.size() % colours.size()),
                        trace.points(unit)));
            }
        }
        return lines;
    }

    private List<Chart.Band> bands(List<Metric> metrics) {
        return all.stream()
                .flatMap(series -> series.bands().stream())
                .filter(band -> metrics.contains(band.limits().metric()))
                .distinct()
                .map(this::band)
                .toList();
    }

    private Chart.Band band(Series.Band band) {
        Limits limits = band.limits();
        long held = all.stream().filter(series -> series.bands().contains(band)).count();
        String label = band.policy() + ": " + limits.metric().label().toLowerCase(Locale.ROOT) + " "
                + limits.inWords(unit) + (held == all.size() ? "" : ", for " + held + " of these devices");
        return new Chart.Band(label, shown(limits.metric(), limits.low()), shown(limits.metric(), limits.high()));
    }

    private @Nullable BigDecimal shown(Metric metric, @Nullable BigDecimal stored) {
        return stored == null ? null : unit.shown(metric, stored);
    }

    private Chart.Mark mark(Series series, Alarm alarm, Stretch period) {
        Metric metric = alarm.topic().metric();
        Instant cleared = alarm.clearedAt();
        String text = alarm.headline()
                + (metric == null || alarm.peak() == null
                        ? ""
                        : ", peak " + Measures.inWords(alarm.peak(), metric, unit))
                + (cleared == null ? ", still open" : ", for " + Amounts.roughly(alarm.duration(cleared)))
                + (alarm.hindsight() == Alarm.Hindsight.FOUND_AFTERWARDS ? ", found afterwards" : "");
        return new Chart.Mark(
                Chart.Mark.Kind.ALARM,
                new Stretch(alarm.startedAt(), requireNonNullElse(cleared, period.end())),
                told(series, alarm.startedAt(), text));
    }

    private Chart.Mark mark(Series series, Series.Write write) {
        String text = write.settings() + " · " + write.status().label() + " · " + write.requestedBy();
        return new Chart.Mark(
                Chart.Mark.Kind.CHANGE, new Stretch(write.at(), write.at()), told(series, write.at(), text));
    }

    private String told(Series series, Instant at, String text) {
        return Amounts.capitalised(times.at(at)) + " · "
                + (isOneDevice() ? "" : series.device().name() + " · ") + text;
    }
}
