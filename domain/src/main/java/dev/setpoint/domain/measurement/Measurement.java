package dev.setpoint.domain.measurement;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;

/** What was measured at one time. A quantity that was not measured, as with a missing probe, is absent. */
public record Measurement(Map<Metric, BigDecimal> values) {
    public static final Measurement EMPTY = new Measurement(Map.of());

    public Measurement {
        Map<Metric, BigDecimal> scaled = new EnumMap<>(Metric.class);
        values.forEach(
                (metric, value) -> scaled.put(metric, value.setScale(metric.decimals(), RoundingMode.UNNECESSARY)));
        values = Collections.unmodifiableMap(scaled);
    }

    public Optional<BigDecimal> get(Metric metric) {
        return Optional.ofNullable(values.get(metric));
    }

    public Measurement with(Metric metric, BigDecimal value) {
        Map<Metric, BigDecimal> changed = new HashMap<>(values);
        changed.put(metric, value);
        return new Measurement(changed);
    }

    /** Adds another's values, which replace these. */
    public Measurement and(Measurement other) {
        return and(other, (ours, theirs) -> theirs);
    }

    /** Adds another's values. Where both have one, the choice decides. */
    public Measurement and(Measurement other, BinaryOperator<BigDecimal> choice) {
        Map<Metric, BigDecimal> both = new HashMap<>(values);
        other.values.forEach((metric, value) -> both.merge(metric, value, choice));
        return new Measurement(both);
    }
}
