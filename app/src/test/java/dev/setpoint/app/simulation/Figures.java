package dev.setpoint.app.simulation;

import dev.setpoint.domain.configuration.SyncState;
import dev.setpoint.domain.device.AssessedDevice;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** What a run came to, and what a change of one setting cost on a device that nothing else disturbed meanwhile. */
final class Figures {
    private static final double HEARD = 1 - Backhaul.FRAME_LOSS;
    private static final String LOG_POLL = "31";
    private static final List<String> EXPECTED = List.of(
            "batch changes",
            "cancels",
            "rollbacks",
            "factory resets",
            "upgrades",
            "changes by cable or SMS",
            "rejoins",
            "queue wipes, of full or empty queues",
            "spells of ignoring commands",
            "devices that used up a day's allowance",
            "settings that ended in_sync",
            "claims of in sync checked",
            "claims of drift checked",
            "excursions longer than the delay");

    private record Asked(Setting setting, String value, Instant at, int transmissions, double interval) {}

    private record Cost(long downlinks, double minutes, double leastMinutes) {}

    private final Map<String, Long> counts = new TreeMap<>();
    private final Set<Subject> settled = new HashSet<>();
    private final Map<Subject, Asked> underWay = new HashMap<>();
    private final Map<Setting, List<Cost>> costs = new EnumMap<>(Setting.class);

    void count(String what) {
        add(what, 1);
    }

    void add(String what, long number) {
        counts.merge(what, number, Long::sum);
    }

    List<String> unexercised() {
        return EXPECTED.stream().filter(what -> !counts.containsKey(what)).toList();
    }

    void asked(Subject subject, Setting setting, String value) {
        underWay.remove(subject);
        if (settled.contains(subject)
                && subject.device() instanceof Sensor
                && subject.has(setting)
                && !subject.isWarm()
                && !subject.everIgnoredWrites()
                && !subject.holds(setting).value().equals(value)) {
            underWay.put(
                    subject,
                    new Asked(
                            setting,
                            value,
                            subject.now(),
                            subject.transmissions().size(),
                            seconds(subject.holds(Setting.INTERVAL).value())));
        }
    }

    void follow(Subject subject, AssessedDevice shown) {
        if (shown.device().twin().outbox().open() == null) {
            settled.add(subject);
        } else {
            settled.remove(subject);
        }
        Asked asked = underWay.get(subject);
        if (asked == null) {
            return;
        }
        if (subject.disturbedAt().isAfter(asked.at())) {
            underWay.remove(subject);
        } else if (shown.setting(asked.setting().key())
                .filter(status -> status.state() == SyncState.IN_SYNC)
                .isPresent()) {
            underWay.remove(subject);
            costs.computeIfAbsent(asked.setting(), first -> new ArrayList<>())
                    .add(new Cost(
                            subject.transmissions().stream()
                                    .skip(asked.transmissions())
                                    .filter(sent -> !sent.hex().startsWith(LOG_POLL))
                                    .count(),
                            Duration.between(asked.at(), subject.now()).toSeconds() / 60.0,
                            leastSeconds(asked) / 60));
        }
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        counts.forEach((what, number) -> text.append("%,12d %s%n".formatted(number, what)));
        costs.forEach((setting, samples) -> text.append(
                "%s, %,d changes: %.2f downlinks each (least %.2f); in sync after a mean of %.0f min (least %.0f), and a median of %.0f%n"
                        .formatted(
                                setting.key(),
                                samples.size(),
                                mean(samples, Cost::downlinks),
                                1 / HEARD + (setting == Setting.ALARM ? 1 / (HEARD * HEARD) : 0),
                                mean(samples, Cost::minutes),
                                mean(samples, Cost::leastMinutes),
                                samples.stream()
                                        .mapToDouble(Cost::minutes)
                                        .sorted()
                                        .skip(samples.size() / 2)
                                        .findFirst()
                                        .orElseThrow())));
        return text.toString();
    }

    /** For a sender that learns of each loss at once. A write needs an uplink and its downlink, and a read-back its answer too. */
    private static double leastSeconds(Asked asked) {
        double delivery = asked.interval() * (1 / (HEARD * HEARD) - 0.5);
        return delivery
                + switch (asked.setting()) {
                    case INTERVAL -> seconds(asked.value()) / HEARD;
                    case ALARM -> asked.interval() / (HEARD * HEARD * HEARD);
                    default -> asked.interval() / HEARD;
                };
    }

    private static double seconds(String interval) {
        return Double.parseDouble(interval);
    }

    private static double mean(List<Cost> samples, ToDoubleFunction<Cost> part) {
        return samples.stream().mapToDouble(part).average().orElseThrow();
    }
}
