package dev.setpoint.domain.policy;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.driver.Wakeup;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.timing.WeeklySpan;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that a policy says.
 *
 * @param kind {@code RANGE}, or that of a built-in policy
 * @param limits present for a range alone
 * @param delay how long it must be broken before an alarm is raised
 * @param repeat how often people are reminded of an alarm that nobody has acknowledged; null for never
 * @param activeHours in the tenant's zone; none for always. Outside them no alarm is raised, yet an open one stays
 * @param programDevices whether devices are set to wake up for it
 */
public record Rule(
        String name,
        Selector selector,
        Topic.Kind kind,
        @Nullable Limits limits,
        Duration delay,
        @Nullable Duration repeat,
        Severity severity,
        List<WeeklySpan> activeHours,
        boolean programDevices,
        boolean enabled) {
    public Rule {
        activeHours = List.copyOf(activeHours);
    }

    public static Rule range(String name, Selector selector, Limits limits, Duration delay) {
        return new Rule(
                name, selector, Topic.Kind.RANGE, limits, delay, null, Severity.CRITICAL, List.of(), true, true);
    }

    /** Returns starting points for a fridge, a freezer and a room. */
    public static List<Rule> templates() {
        return List.of(
                template("Fridge", Metric.PROBE_TEMPERATURE, 2, 8, 15),
                template("Freezer", Metric.PROBE_TEMPERATURE, -25, -15, 30),
                template("Room", Metric.TEMPERATURE, 15, 25, 60));
    }

    /** Returns the policies that every tenant has, as they are until someone changes them. */
    static List<Rule> builtIn() {
        return List.of(
                builtIn("Silent device", Topic.Kind.SILENCE, Duration.ZERO, Severity.WARNING),
                builtIn("Low battery", Topic.Kind.LOW_BATTERY, Duration.ZERO, Severity.WARNING),
                builtIn("Lost probe", Topic.Kind.LOST_PROBE, Duration.ZERO, Severity.WARNING),
                builtIn("Lasting drift", Topic.Kind.DRIFT, Duration.ofDays(1), Severity.INFO));
    }

    public Rule switched(boolean on) {
        return new Rule(name, selector, kind, limits, delay, repeat, severity, activeHours, programDevices, on);
    }

    public Optional<Wakeup> wakeup() {
        return Optional.ofNullable(limits)
                .filter(unused -> programDevices && enabled)
                .map(present -> new Wakeup(present, delay));
    }

    public String inWords(TemperatureUnit unit) {
        String what = limits == null ? kind.label() : limits.quantityInWords() + " " + limits.inWords(unit);
        return what + (delay.isZero() ? "" : ", after " + Words.duration(delay));
    }

    /** Returns all that it says, in °C, given its selector in words. */
    public String inFull(String appliesTo) {
        return name + ": " + inWords(TemperatureUnit.CELSIUS)
                + (limits == null ? "" : ", hysteresis " + Words.number(limits.hysteresis())) + ", for " + appliesTo
                + ", " + Codes.of(severity) + (repeat == null ? "" : ", reminders every " + Words.duration(repeat))
                + activeHours.stream().map(span -> ", " + span.inWords()).collect(joining())
                + (programDevices ? ", programs devices" : "") + (enabled ? "" : "; switched off");
    }

    private static Rule template(String name, Metric metric, int low, int high, int minutes) {
        return range(
                name,
                Selector.ALL,
                new Limits(
                        metric,
                        Reading.OWN_CHANNEL,
                        BigDecimal.valueOf(low),
                        BigDecimal.valueOf(high),
                        new BigDecimal("0.5"),
                        null),
                Duration.ofMinutes(minutes));
    }

    private static Rule builtIn(String name, Topic.Kind kind, Duration delay, Severity severity) {
        return new Rule(name, Selector.ALL, kind, null, delay, null, severity, List.of(), false, true);
    }
}
