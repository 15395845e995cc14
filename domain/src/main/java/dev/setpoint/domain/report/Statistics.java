package dev.setpoint.domain.report;

import dev.setpoint.domain.common.Times;
import dev.setpoint.domain.gap.Intervals;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.timing.Stretch;
import dev.setpoint.domain.vigil.Sample;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The figures of one quantity over a period. The means are weighted by time: a reading counts until the next one, or
 * for one interval if a gap follows. A gap has no weight.
 *
 * @param meanKinetic null unless the quantity is a temperature
 */
public record Statistics(
        Sample lowest,
        Sample highest,
        BigDecimal mean,
        @Nullable BigDecimal meanKinetic) {
    /** An activation energy of 83.144 kJ/mol over the gas constant, 8.3144 J/(mol K). */
    private static final double ACTIVATION_KELVIN = 83_144 / 8.3144;

    private static final double ZERO_CELSIUS = 273.15;

    /**
     * Returns empty if no reading lies within the time.
     *
     * @param samples oldest first, with the nearest on each side of the time if there are any
     */
    static Optional<Statistics> of(Metric metric, List<Sample> samples, Stretch watched, Intervals intervals) {
        List<Sample> within =
                samples.stream().filter(sample -> watched.contains(sample.at())).toList();
        if (within.isEmpty()) {
            return Optional.empty();
        }
        long weights = 0;
        BigDecimal sum = BigDecimal.ZERO;
        double rates = 0;
        for (int index = 0; index < samples.size(); index++) {
            Sample sample = samples.get(index);
            Instant next = index + 1 < samples.size() ? samples.get(index + 1).at() : watched.end();
            long weight = Duration.between(
                            Times.later(sample.at(), watched.start()),
                            Times.earlier(intervals.reachOf(sample.at(), next), watched.end()))
                    .toMillis();
            if (weight > 0) {
                weights += weight;
                sum = sum.add(sample.value().multiply(BigDecimal.valueOf(weight)));
                // No sensor reads this low; a broken one must not turn the sum into infinity.
                rates += weight
                        * Math.exp(
                                -ACTIVATION_KELVIN / Math.max(20, sample.value().doubleValue() + ZERO_CELSIUS));
            }
        }
        int decimals = metric.decimals() == 0 ? 2 : metric.decimals();
        BigDecimal kinetic = metric.isTemperature()
                ? BigDecimal.valueOf(ACTIVATION_KELVIN / -Math.log(rates / weights) - ZERO_CELSIUS)
                        .setScale(decimals, RoundingMode.HALF_UP)
                : null;
        Comparator<Sample> byValue = Comparator.comparing(Sample::value);
        return Optional.of(new Statistics(
                Collections.min(within, byValue),
                Collections.max(within, byValue),
                sum.divide(BigDecimal.valueOf(weights), decimals, RoundingMode.HALF_UP),
                kinetic));
    }
}
