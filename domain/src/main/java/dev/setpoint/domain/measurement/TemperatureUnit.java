package dev.setpoint.domain.measurement;

import dev.setpoint.domain.common.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** The unit in which a tenant's people read and enter temperatures. All that is stored or sent is in °C. */
public enum TemperatureUnit {
    CELSIUS("°C", BigDecimal.ONE, BigDecimal.ZERO),
    FAHRENHEIT("°F", new BigDecimal("1.8"), BigDecimal.valueOf(32));

    private final String symbol;
    private final BigDecimal perKelvin;
    private final BigDecimal freezing;

    TemperatureUnit(String symbol, BigDecimal perKelvin, BigDecimal freezing) {
        this.symbol = symbol;
        this.perKelvin = perKelvin;
        this.freezing = freezing;
    }

    public String symbolOf(Metric metric) {
        return converts(metric) ? symbol : metric.unit();
    }

    /** Returns a stored value as it is shown. In °F it has one decimal, so a limit reads back as it was entered. */
    public BigDecimal shown(Metric metric, BigDecimal stored) {
        return converts(metric) ? stored.multiply(perKelvin).add(freezing).setScale(1, RoundingMode.HALF_UP) : stored;
    }

    public BigDecimal stored(Metric metric, BigDecimal entered) {
        return converts(metric) ? storedDifference(metric, entered.subtract(freezing)) : entered;
    }

    /** For a hysteresis or a rate, which has no zero point. */
    public BigDecimal shownDifference(Metric metric, BigDecimal stored) {
        return converts(metric) ? stored.multiply(perKelvin).setScale(1, RoundingMode.HALF_UP) : stored;
    }

    public BigDecimal storedDifference(Metric metric, BigDecimal entered) {
        return converts(metric) ? entered.divide(perKelvin, metric.decimals(), RoundingMode.HALF_UP) : entered;
    }

    /** Returns "8 °C" or "46.4 °F". */
    public String inWords(Metric metric, BigDecimal stored) {
        return (Words.number(shown(metric, stored)) + " " + symbolOf(metric)).strip();
    }

    private boolean converts(Metric metric) {
        return this != CELSIUS && metric.isTemperature();
    }
}
