package dev.setpoint.app.api;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.setpoint.app.openapi.About;
import dev.setpoint.app.openapi.CodeOf;
import dev.setpoint.app.openapi.OneOf;
import dev.setpoint.domain.alarm.Severity;
import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.policy.Rule;
import dev.setpoint.domain.policy.RuleChecks;
import dev.setpoint.domain.reading.Reading;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that an alarm policy says, as it is both read and written.
 *
 * @param slot a number, or "all"; null for the device's own sensors
 */
record RuleJson(
        String name,
        SelectorJson selector,
        @Nullable String metric,
        @Nullable @OneOf({Integer.class, String.class}) Object slot,
        @Nullable BigDecimal low,
        @Nullable BigDecimal high,
        @Nullable BigDecimal hysteresis,
        @Nullable BigDecimal maxRatePerHour,
        long delaySeconds,
        @Nullable Long repeatSeconds,
        @CodeOf(Severity.class) String severity,
        List<WeeklyJson> activeHours,
        boolean programDevices,
        boolean enabled) {
    private static final String EVERY_SLOT = "all";
    private static final List<String> OF_LIMITS =
            List.of("metric", "slot", "low", "high", "hysteresis", "maxRatePerHour");

    /** What a request may leave out even of a new policy. */
    record Details(
            @About("A number, or all") @Nullable @OneOf({Integer.class, String.class})
            Object slot,

            @Nullable BigDecimal low,
            @Nullable BigDecimal high,
            @Nullable BigDecimal hysteresis,
            @Nullable BigDecimal maxRatePerHour,
            @Nullable Integer delaySeconds,
            @Nullable Integer repeatSeconds,
            @Nullable Severity severity,
            @Nullable List<WeeklyJson.Hours> activeHours,
            @Nullable Boolean programDevices,
            @Nullable Boolean enabled) {}

    static RuleJson of(Rule rule) {
        Optional<Limits> limits = Optional.ofNullable(rule.limits());
        return new RuleJson(
                rule.name(),
                SelectorJson.of(rule.selector()),
                limits.map(own -> own.metric().field()).orElse(null),
                limits.map(Limits::channel).flatMap(RuleJson::slot).orElse(null),
                limits.map(Limits::low).orElse(null),
                limits.map(Limits::high).orElse(null),
                limits.map(Limits::hysteresis).orElse(null),
                limits.map(Limits::maxRate).orElse(null),
                rule.delay().toSeconds(),
                rule.repeat() == null ? null : rule.repeat().toSeconds(),
                Codes.of(rule.severity()),
                WeeklyJson.of(rule.activeHours()),
                rule.programDevices(),
                rule.enabled());
    }

    static Rule read(JsonInput body) {
        return readOver(
                Rule.range(
                        body.text("name"),
                        SelectorJson.read(body.required("selector")),
                        new Limits(
                                metric(body.required("metric")),
                                Reading.OWN_CHANNEL,
                                null,
                                null,
                                BigDecimal.ZERO,
                                null),
                        Duration.ZERO),
                body);
    }

    /** A member that is left out stays as it is, and null clears one that a policy can do without. */
    static Rule readOver(Rule old, JsonInput body) {
        return new Rule(
                body.optionalText("name").orElse(old.name()),
                body.optional("selector").map(SelectorJson::read).orElse(old.selector()),
                old.kind(),
                limits(old.limits(), body),
                body.optionalSeconds("delaySeconds").orElse(old.delay()),
                body.has("repeatSeconds")
                        ? body.optionalSeconds("repeatSeconds").orElse(null)
                        : old.repeat(),
                body.optionalCode("severity", Severity.class).orElse(old.severity()),
                body.has("activeHours") ? WeeklyJson.spans(body, "activeHours") : old.activeHours(),
                body.flagOr("programDevices", old.programDevices()),
                body.flagOr("enabled", old.enabled()));
    }

    private static @Nullable Limits limits(@Nullable Limits old, JsonInput body) {
        if (old == null) {
            OF_LIMITS.stream()
                    .filter(member -> body.optional(member).isPresent())
                    .findFirst()
                    .ifPresent(member -> {
                        throw Problem.invalid(member, "A built-in policy has no limits.");
                    });
            return null;
        }
        return new Limits(
                body.optional("metric").map(RuleJson::metric).orElse(old.metric()),
                body.has("slot")
                        ? body.optional("slot").map(RuleJson::channel).orElse(Reading.OWN_CHANNEL)
                        : old.channel(),
                number(body, "low", old.low()),
                number(body, "high", old.high()),
                requireNonNullElse(number(body, "hysteresis", old.hysteresis()), BigDecimal.ZERO),
                number(body, "maxRatePerHour", old.maxRate()));
    }

    private static @Nullable BigDecimal number(JsonInput body, String member, @Nullable BigDecimal old) {
        return body.has(member) ? body.optional(member).map(JsonInput::number).orElse(null) : old;
    }

    static Metric metric(JsonInput given) {
        return Stream.of(Metric.values())
                .filter(metric -> metric.field().equals(given.text()))
                .findFirst()
                .orElseThrow(() -> Problem.invalid(
                        given.path(),
                        Text.quoted(given.text()) + " is not a field of a reading. Use one of: "
                                + Stream.of(Metric.values()).map(Metric::field).collect(joining(", ")) + "."));
    }

    static Optional<Object> slot(int channel) {
        return channel == Limits.EVERY_SLOT
                ? Optional.of(EVERY_SLOT)
                : Reading.slotOf(channel).map(Object.class::cast);
    }

    static int channel(JsonInput slot) {
        if (EVERY_SLOT.equals(slot.node().textValue())) {
            return Limits.EVERY_SLOT;
        }
        if (!slot.node().isInt() || slot.integer() < 0 || slot.integer() >= RuleChecks.SLOTS) {
            throw Problem.invalid(slot.path(), "Give a slot from 0 to " + (RuleChecks.SLOTS - 1) + ", or \"all\".");
        }
        return Reading.channelOf(slot.integer());
    }
}
