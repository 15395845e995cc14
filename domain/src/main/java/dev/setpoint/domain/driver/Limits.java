package dev.setpoint.domain.driver;

import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.measurement.TemperatureUnit;
import dev.setpoint.domain.setting.FieldValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The values that a quantity must keep to, in no vendor's terms. A value on a limit is within it.
 *
 * @param channel that of a reading, or {@link #EVERY_SLOT}
 * @param hysteresis how far back within a limit the value must come before its alarm clears
 * @param maxRate the most that it may change by in an hour, either way
 */
public record Limits(
        Metric metric,
        int channel,
        @Nullable BigDecimal low,
        @Nullable BigDecimal high,
        BigDecimal hysteresis,
        @Nullable BigDecimal maxRate) {
    /** Each external sensor of a device, on its own. */
    public static final int EVERY_SLOT = -1;

    public Limits {
        low = low == null ? null : FieldValue.Quantity.canonical(low);
        high = high == null ? null : FieldValue.Quantity.canonical(high);
        hysteresis = FieldValue.Quantity.canonical(hysteresis);
        maxRate = maxRate == null ? null : FieldValue.Quantity.canonical(maxRate);
    }

    public boolean covers(int readingChannel) {
        return channel == readingChannel || (channel == EVERY_SLOT && readingChannel > 0);
    }

    /** Returns "Probe temperature", "Slot 3 humidity" or "Temperature of each slot". */
    public String quantityInWords() {
        if (channel == EVERY_SLOT) {
            return metric.label() + " of each slot";
        }
        return channel == 0
                ? metric.label()
                : "Slot " + (channel - 1) + " " + metric.label().toLowerCase(Locale.ROOT);
    }

    /** Returns "2 °C to 8 °C", or "at most 8 °C, changing by at most 3 °C an hour". */
    public String inWords(TemperatureUnit unit) {
        List<String> parts = new ArrayList<>();
        if (low != null && high != null) {
            parts.add(unit.inWords(metric, low) + " to " + unit.inWords(metric, high));
        } else if (low != null) {
            parts.add("at least " + unit.inWords(metric, low));
        } else if (high != null) {
            parts.add("at most " + unit.inWords(metric, high));
        }
        if (maxRate != null) {
            parts.add("changing by at most "
                    + (Words.number(unit.shownDifference(metric, maxRate)) + " " + unit.symbolOf(metric)).strip()
                    + " an hour");
        }
        return String.join(", ", parts);
    }
}
