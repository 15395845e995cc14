package dev.setpoint.persistence.document;

import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Hour;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** The stored form of an hour's summary: for each quantity, the number of readings, the lowest, the highest and the sum. */
public final class HourFormat {
    private static final Codec<Hour.Spread> SPREAD = Codec.DECIMAL
            .list()
            .as(
                    spread -> List.of(
                            BigDecimal.valueOf(spread.readings()), spread.lowest(), spread.highest(), spread.sum()),
                    numbers -> new Hour.Spread(
                            numbers.get(0).intValueExact(), numbers.get(1), numbers.get(2), numbers.get(3)));

    public static final Codec<Map<Metric, Hour.Spread>> SPREADS = SPREAD.keyedBy(Metric::field, ValueFormat::metric);

    private HourFormat() {}
}
