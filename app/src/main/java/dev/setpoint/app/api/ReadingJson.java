package dev.setpoint.app.api;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.setpoint.app.openapi.CodeOf;
import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.reading.Reading;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A reading, with a member for each quantity that it has. */
record ReadingJson(
        Instant time,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer slot,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean timeEstimated,
        @JsonAnyGetter Map<@CodeOf(Metric.class) String, BigDecimal> values) {
    static ReadingJson of(Reading reading) {
        return new ReadingJson(
                reading.at(),
                Reading.slotOf(reading.channel()).orElse(null),
                reading.estimated(),
                byField(reading.measurement()));
    }

    static Map<String, BigDecimal> byField(Measurement measurement) {
        Map<String, BigDecimal> values = new LinkedHashMap<>();
        measurement.values().forEach((metric, value) -> values.put(metric.field(), value));
        return values;
    }
}
