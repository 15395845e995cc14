package dev.setpoint.domain.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.gap.Survey;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.policy.RuleChecks;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.timing.Stretch;
import dev.setpoint.domain.vigil.Sample;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Works out one device's section of a report. */
record DeviceAnalysis(Survey.Findings findings, List<Yardstick> yardsticks, List<Alarm> alarms) {
    private static final Set<Metric> ALWAYS_SHOWN =
            Set.of(Metric.TEMPERATURE, Metric.HUMIDITY, Metric.PROBE_TEMPERATURE, Metric.PROBE_HUMIDITY);
    private static final int TRACE_STEPS = 200;

    Report.Section section(Device device) {
        List<Report.Quantity> quantities = new ArrayList<>();
        for (int channel = Reading.OWN_CHANNEL; channel <= RuleChecks.SLOTS; channel++) {
            for (Metric metric : Metric.values()) {
                quantity(channel, metric).ifPresent(quantities::add);
            }
        }
        return new Report.Section(
                device.id(),
                device.name(),
                device.model(),
                findings.completeness(findings.on(Reading.OWN_CHANNEL)),
                List.copyOf(quantities));
    }

    private Optional<Report.Quantity> quantity(int channel, Metric metric) {
        List<Yardstick> applying = yardsticks.stream()
                .filter(one -> one.limits().metric() == metric && one.limits().covers(channel))
                .toList();
        List<Alarm> own = alarms.stream()
                .filter(alarm -> alarm.side() != null
                        && alarm.topic().channel() == channel
                        && alarm.topic().metric() == metric)
                .toList();
        if (!ALWAYS_SHOWN.contains(metric) && applying.isEmpty() && own.isEmpty()) {
            return Optional.empty();
        }
        Stretch watched = findings.watched();
        List<Reading> series = findings.on(channel).stream()
                .filter(reading -> reading.measurement().get(metric).isPresent())
                .toList();
        List<Sample> samples = series.stream()
                .map(reading -> new Sample(
                        reading.at(), reading.measurement().get(metric).orElseThrow()))
                .toList();
        Statistics statistics =
                Statistics.of(metric, samples, watched, findings.intervals()).orElse(null);
        // A quantity that limits name must show up, all the more if it was never measured.
        if (statistics == null
                && own.isEmpty()
                && applying.stream().noneMatch(one -> one.limits().channel() == channel)) {
            return Optional.empty();
        }
        List<Report.Verdict> verdicts = new ArrayList<>();
        List<Report.Episode> episodes = new ArrayList<>();
        for (Yardstick yardstick : applying) {
            List<Report.Episode> found = yardstick.excursions(samples, watched, own);
            verdicts.add(yardstick.verdict(found));
            episodes.addAll(found);
        }
        Set<Alarm> listed = episodes.stream()
                .flatMap(episode -> Stream.ofNullable(episode.alarm()))
                .collect(toSet());
        own.stream()
                .filter(alarm -> !listed.contains(alarm))
                .flatMap(alarm -> episodeOf(alarm).stream())
                .forEach(episodes::add);
        episodes.sort(Comparator.comparing(episode -> episode.stretch().start()));
        return Optional.of(new Report.Quantity(
                channel,
                metric,
                statistics,
                findings.completeness(series),
                List.copyOf(verdicts),
                List.copyOf(episodes),
                trace(samples)));
    }

    /** An alarm under other limits, such as a policy's before it was changed, must not drop out of the record. */
    private Optional<Report.Episode> episodeOf(Alarm alarm) {
        Stretch watched = findings.watched();
        Stretch stretch = new Stretch(
                Times.later(alarm.startedAt(), watched.start()), Times.earlier(watched.end(), alarm.clearedAt()));
        String source = alarm.topic().policy() == null
                ? "The device's own limits"
                : alarm.topic().policyName();
        return stretch.start().isBefore(stretch.end())
                ? Optional.of(new Report.Episode(
                        stretch,
                        stretch.end().isBefore(watched.end()),
                        requireNonNull(alarm.side()),
                        alarm.peak(),
                        source,
                        alarm))
                : Optional.empty();
    }

    private List<List<Sample>> trace(List<Sample> samples) {
        List<List<Sample>> runs = new ArrayList<>();
        Instant previous = null;
        for (Sample sample : samples.stream()
                .filter(sample -> findings.watched().contains(sample.at()))
                .toList()) {
            if (previous == null
                    || findings.intervals().reachOf(previous, sample.at()).isBefore(sample.at())) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(sample);
            previous = sample.at();
        }
        return runs.stream().map(this::thinned).toList();
    }

    private List<Sample> thinned(List<Sample> run) {
        long step = Math.max(1, findings.watched().length().toMillis() / TRACE_STEPS);
        Comparator<Sample> byValue = Comparator.comparing(Sample::value);
        return run.stream().collect(groupingBy(sample -> sample.at().toEpochMilli() / step)).values().stream()
                .flatMap(bucket -> Stream.of(Collections.min(bucket, byValue), Collections.max(bucket, byValue)))
                .distinct()
                .sorted(Comparator.comparing(Sample::at))
                .toList();
    }
}
