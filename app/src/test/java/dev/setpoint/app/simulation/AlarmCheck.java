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
import java.util.UUID;
import java.util.function.Consumer;

/** Finds the excursions in a device's stored readings, without the product's judge, and compares them with its alarms. */
record AlarmCheck(UseCases useCases, Actor actor, Device device, UUID policy) {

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
        List<Excursion> excursions = excursions(figures);
        for (Excursion excursion : excursions) {
            long raised = alarms.stream().filter(excursion::overlaps).count();
            boolean outlastsDelay =
                    Duration.between(excursion.from(), excursion.to()).compareTo(Operator.DELAY) > 0;
            if (outlastsDelay) {
                figures.count("excursions longer than the delay");
            }
            if (raised > 1 || (outlastsDelay && raised == 0)) {
                report.accept(excursion + " has " + raised + " among " + alarms);
            }
        }
        alarms.stream()
                .filter(alarm -> alarm.clearedAt() == null
                        || excursions.stream().noneMatch(excursion -> excursion.overlaps(alarm)))
                .forEach(alarm -> report.accept("Open, or with no excursion: " + alarm));
    }

    private List<Excursion> excursions(Figures figures) {
        List<Reading> readings = new ArrayList<>(useCases.history()
                .readings(actor, device.tenant(), device.id(), TimeRange.ALWAYS, null, Integer.MAX_VALUE));
        Collections.reverse(readings);
        figures.add("readings", readings.size());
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
