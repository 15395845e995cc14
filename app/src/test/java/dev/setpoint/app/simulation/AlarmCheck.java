package dev.setpoint.app.simulation;

import dev.setpoint.domain.UseCases;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.AlarmQuery;
import dev.setpoint.domain.alarm.AlarmStore;
import dev.setpoint.domain.common.Window;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.reading.TimeRange;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Finds the excursions in a device's stored readings, without the product's judge, and compares them with its alarms. */
record AlarmCheck(UseCases useCases, Actor actor, Device device, UUID policy, Map<Instant, Instant> measurements) {
    /** The log may have supplied a measurement first, at a time of its own. */
    private static final Duration NEAR = Duration.ofMinutes(2);

    /** From the first reading over the limit to the last, and the first one back within it. */
    private record Excursion(Instant from, Instant to, Instant back) {
        boolean overlaps(Alarm alarm) {
            return alarm.startedAt().isBefore(back)
                    && (alarm.clearedAt() == null || alarm.clearedAt().isAfter(from));
        }
    }

    void run(Consumer<String> report, Figures figures) {
        List<Alarm> alarms = useCases
                .alarms()
                .list(
                        actor,
                        device.tenant(),
                        new AlarmQuery(null, null, device.id(), policy, null, TimeRange.ALWAYS),
                        Window.first(Window.MAX_LIMIT))
                .items()
                .stream()
                .map(AlarmStore.Listed::alarm)
                .toList();
        List<Reading> readings = new ArrayList<>(useCases.history()
                .readings(actor, device.tenant(), device.id(), TimeRange.ALWAYS, null, Integer.MAX_VALUE));
        Collections.reverse(readings);
        figures.add("readings", readings.size());
        NavigableSet<Instant> stored =
                readings.stream().map(Reading::at).collect(Collectors.toCollection(TreeSet::new));
        measurements.keySet().stream()
                .filter(sent -> stored.subSet(sent.minus(NEAR), sent.plus(NEAR)).isEmpty())
                .forEach(sent -> report.accept("No reading for the measurement of " + sent));
        List<Excursion> excursions = excursions(readings);
        for (Excursion excursion : excursions) {
            long raised = alarms.stream().filter(excursion::overlaps).count();
            boolean outlastsDelay =
                    Duration.between(excursion.from(), excursion.to()).compareTo(Operator.DELAY) > 0;
            if (outlastsDelay) {
                figures.count("excursions longer than the delay");
            }
            boolean knownToEndInTime = measurements
                    .getOrDefault(excursion.back(), Instant.MAX)
                    .isBefore(excursion.from().plus(Operator.DELAY));
            if (raised > 1 || (outlastsDelay && raised == 0) || (knownToEndInTime && raised > 0)) {
                report.accept(excursion + " has " + raised + " among " + alarms);
            }
        }
        alarms.stream()
                .filter(alarm -> alarm.clearedAt() == null
                        || excursions.stream().noneMatch(excursion -> excursion.overlaps(alarm)))
                .forEach(alarm -> report.accept("Open, or with no excursion: " + alarm));
    }

    private static List<Excursion> excursions(List<Reading> readings) {
        List<Excursion> excursions = new ArrayList<>();
        List<Instant> over = new ArrayList<>();
        for (Reading reading : readings) {
            reading.measurement().get(Metric.TEMPERATURE).ifPresent(celsius -> {
                if (celsius.compareTo(Operator.HIGH) > 0) {
                    over.add(reading.at());
                } else if (!over.isEmpty()) {
                    excursions.add(new Excursion(over.get(0), over.get(over.size() - 1), reading.at()));
                    over.clear();
                }
            });
        }
        return excursions;
    }
}
