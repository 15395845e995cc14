package dev.setpoint.domain.driver;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.measurement.TemperatureUnit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The limits that one of a device's alarms can be set to.
 *
 * @param sensor as it stands in a sentence, such as "its probe"
 * @param decimals of the device's limits; 0 for whole degrees
 */
public record Gauge(String sensor, BigDecimal lowest, BigDecimal highest, int decimals) {
    /**
     * Limits that a device can hold, and that lie within those asked for.
     *
     * @param exact false if the device wakes for some values that the policy allows
     * @param inWords such as "its probe is below 2 °C or above 8 °C"
     */
    public record Band(BigDecimal low, BigDecimal high, boolean exact, String inWords) {
        public List<String> leftToServer() {
            return exact ? List.of() : List.of("the exact limits");
        }
    }

    public Gauge(String sensor, int lowest, int highest, int decimals) {
        this(sensor, BigDecimal.valueOf(lowest), BigDecimal.valueOf(highest), decimals);
    }

    /** Rounds limits inward and has them set, or else says why the device cannot wake for them in time. */
    public Programme fit(Limits limits, Function<Band, Programme> set) {
        BigDecimal askedLow = requireNonNullElse(limits.low(), lowest);
        BigDecimal askedHigh = requireNonNullElse(limits.high(), highest);
        Metric metric = limits.metric();
        if (limits.low() == null && limits.high() == null) {
            return Programme.none("The device has no alarm on a rate of change.");
        }
        if (askedLow.compareTo(highest) >= 0 || askedHigh.compareTo(lowest) <= 0) {
            return Programme.none("The alarm on " + sensor + " takes limits from " + amount(metric, lowest) + " to "
                    + amount(metric, highest) + " only.");
        }
        BigDecimal low = askedLow.max(lowest).setScale(decimals, RoundingMode.CEILING);
        BigDecimal high = askedHigh.min(highest).setScale(decimals, RoundingMode.FLOOR);
        if (low.compareTo(high) >= 0) {
            return Programme.none("The alarm on " + sensor + " takes steps of "
                    + amount(metric, BigDecimal.ONE.movePointLeft(decimals))
                    + ", and no such range fits within the limits.");
        }
        List<String> sides = new ArrayList<>();
        Optional.ofNullable(limits.low()).ifPresent(given -> sides.add("below " + amount(metric, low)));
        Optional.ofNullable(limits.high()).ifPresent(given -> sides.add("above " + amount(metric, high)));
        return set.apply(new Band(
                low,
                high,
                low.compareTo(askedLow) == 0 && high.compareTo(askedHigh) == 0,
                sensor + " is " + String.join(" or ", sides)));
    }

    private static String amount(Metric metric, BigDecimal value) {
        return TemperatureUnit.CELSIUS.inWords(metric, value);
    }
}
