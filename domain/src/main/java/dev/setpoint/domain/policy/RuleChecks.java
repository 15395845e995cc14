package dev.setpoint.domain.policy;

import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.alarm.Topic;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.driver.Limits;
import dev.setpoint.domain.fleet.SelectorRules;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import dev.setpoint.domain.timing.WeeklyHours;
import dev.setpoint.domain.timing.WeeklySpan;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Refuses rules that could not work. */
public final class RuleChecks {
    public static final int SLOTS = 10;

    private static final BigDecimal LARGEST = BigDecimal.TEN.pow(10);
    private static final Duration LONGEST = Duration.ofDays(30);
    private static final Duration SHORTEST_REPEAT = Duration.ofMinutes(5);

    private final SelectorRules selectors;

    public RuleChecks(SelectorRules selectors) {
        this.selectors = selectors;
    }

    Rule checked(TenantId tenant, ZoneId zone, Rule given) {
        String name = Text.name("name", given.name());
        Selector selector = selectors.check(tenant, given.selector());
        Limits limits = given.limits();
        if ((limits != null) != (given.kind() == Topic.Kind.RANGE)) {
            throw Problem.invalid("metric", limits == null ? "This is required." : "A built-in policy has no limits.");
        }
        Optional.ofNullable(limits).ifPresent(RuleChecks::check);
        requireWithin("delaySeconds", given.delay(), Duration.ZERO);
        Optional.ofNullable(given.repeat())
                .ifPresent(repeat -> requireWithin("repeatSeconds", repeat, SHORTEST_REPEAT));
        List<WeeklySpan> hours = Optional.ofNullable(WeeklyHours.of("activeHours", zone, given.activeHours()))
                .map(WeeklyHours::spans)
                .orElse(List.of());
        return new Rule(
                name,
                selector,
                given.kind(),
                limits,
                given.delay(),
                given.repeat(),
                given.severity(),
                hours,
                given.programDevices() && limits != null,
                given.enabled());
    }

    Map<UUID, String> connectionNames(TenantId tenant) {
        return selectors.connectionNames(tenant);
    }

    public static void check(Limits limits) {
        BigDecimal low = limits.low();
        BigDecimal high = limits.high();
        if (low == null && high == null && limits.maxRate() == null) {
            throw Problem.invalid("high", "Give a low limit, a high limit or a rate of change.");
        }
        checkNumber("low", low, limits.metric());
        checkNumber("high", high, limits.metric());
        checkNumber("hysteresis", limits.hysteresis(), limits.metric());
        checkNumber("maxRatePerHour", limits.maxRate(), limits.metric());
        if (low != null && high != null && low.compareTo(high) >= 0) {
            throw Problem.invalid("low", "The low limit must be below the high limit.");
        }
        if (limits.hysteresis().signum() < 0
                || (low != null && high != null && limits.hysteresis().compareTo(high.subtract(low)) >= 0)) {
            throw Problem.invalid("hysteresis", "Give at least 0, and less than the distance between the limits.");
        }
        if (limits.maxRate() != null && limits.maxRate().signum() <= 0) {
            throw Problem.invalid("maxRatePerHour", "Give a number above 0.");
        }
        if (limits.channel() < Limits.EVERY_SLOT || limits.channel() > SLOTS) {
            throw Problem.invalid("slot", "Give a slot from 0 to " + (SLOTS - 1) + ", or all of them.");
        }
        if (limits.channel() != Reading.OWN_CHANNEL
                && (limits.metric() == Metric.PROBE_TEMPERATURE || limits.metric() == Metric.PROBE_HUMIDITY)) {
            throw Problem.invalid("metric", "The sensor in a slot has no probe. Use temperature or humidity.");
        }
    }

    private static void checkNumber(String field, @Nullable BigDecimal number, Metric metric) {
        int decimals = Math.max(2, metric.decimals());
        if (number != null && (number.abs().compareTo(LARGEST) > 0 || number.scale() > decimals)) {
            throw Problem.invalid(
                    field, "Give a number with at most ten digits before the point, and " + decimals + " after it.");
        }
    }

    private static void requireWithin(String field, Duration duration, Duration shortest) {
        if (duration.compareTo(shortest) < 0 || duration.compareTo(LONGEST) > 0) {
            throw Problem.invalid(
                    field, "Give a time from " + Words.duration(shortest) + " to " + Words.duration(LONGEST) + ".");
        }
    }
}
