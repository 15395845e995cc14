package dev.setpoint.domain.report;

import static java.util.Objects.requireNonNull;

import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.device.Device;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.policy.Policy;
import dev.setpoint.domain.policy.Rule;
import dev.setpoint.domain.timing.Stretch;
import dev.setpoint.domain.vigil.Excursion;
import dev.setpoint.domain.vigil.Sample;
import dev.setpoint.domain.vigil.Side;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Limits that a report judges by, with no delay and no hysteresis.
 *
 * @param policy null for limits that were given with the request
 */
record Yardstick(Limits limits, String source, @Nullable UUID policy) {
    static Yardstick given(Limits limits) {
        return new Yardstick(limits, "Given limits", null);
    }

    static Optional<Yardstick> of(Policy policy, Device device) {
        Rule rule = policy.rule();
        return Optional.ofNullable(rule.limits())
                .filter(limits -> rule.enabled()
                        && (limits.low() != null || limits.high() != null)
                        && rule.selector().describes(device, false))
                .map(limits -> new Yardstick(
                        new Limits(
                                limits.metric(), limits.channel(), limits.low(), limits.high(), BigDecimal.ZERO, null),
                        rule.name(),
                        policy.id()));
    }

    /**
     * Lists the excursions within a time, oldest first. Each lasts until a reading says otherwise, even across a gap.
     *
     * @param alarms those of this quantity
     */
    List<Report.Episode> excursions(List<Sample> samples, Stretch watched, List<Alarm> alarms) {
        List<Report.Episode> episodes = new ArrayList<>();
        Excursion open = null;
        for (Sample sample : samples.stream()
                .takeWhile(sample -> sample.at().isBefore(watched.end()))
                .toList()) {
            Side side = sideOf(sample.value());
            if (open != null && (side != open.side() || !sample.at().isAfter(watched.start()))) {
                episode(open, sample.at(), true, watched, alarms).ifPresent(episodes::add);
                open = null;
            }
            if (side != null) {
                open = open == null
                        ? Excursion.from(sample.at(), side, sample.value())
                        : open.reaching(side, sample.value());
            }
        }
        if (open != null) {
            episode(open, watched.end(), false, watched, alarms).ifPresent(episodes::add);
        }
        return episodes;
    }

    Report.Verdict verdict(List<Report.Episode> excursions) {
        return new Report.Verdict(
                limits, source, timeOn(Side.LOW, excursions), timeOn(Side.HIGH, excursions), excursions.size());
    }

    private Optional<Report.Episode> episode(
            Excursion excursion, Instant end, boolean ended, Stretch watched, List<Alarm> alarms) {
        Stretch stretch = new Stretch(Times.later(excursion.since(), watched.start()), end);
        if (!stretch.start().isBefore(end)) {
            return Optional.empty();
        }
        Alarm alarm = alarms.stream()
                .filter(one -> one.side() == excursion.side()
                        && one.startedAt().isBefore(end)
                        && (one.clearedAt() == null || one.clearedAt().isAfter(stretch.start())))
                .filter(one -> policy == null || policy.equals(one.topic().policy()))
                .findFirst()
                .orElse(null);
        return Optional.of(
                new Report.Episode(stretch, ended, requireNonNull(excursion.side()), excursion.peak(), source, alarm));
    }

    private @Nullable Side sideOf(BigDecimal value) {
        if (limits.high() != null && value.compareTo(limits.high()) > 0) {
            return Side.HIGH;
        }
        return limits.low() != null && value.compareTo(limits.low()) < 0 ? Side.LOW : null;
    }

    private static Duration timeOn(Side side, List<Report.Episode> excursions) {
        return excursions.stream()
                .filter(episode -> episode.side() == side)
                .map(episode -> episode.stretch().length())
                .reduce(Duration.ZERO, Duration::plus);
    }
}
