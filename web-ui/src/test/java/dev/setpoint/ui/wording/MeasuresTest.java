package dev.setpoint.ui.wording;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.measurement.Measurement;
import dev.setpoint.domain.measurement.Metric;
import dev.setpoint.domain.measurement.TemperatureUnit;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeasuresTest {
    @ParameterizedTest
    @CsvSource({
        "TEMPERATURE, -18.25, -18.3 °C",
        "TEMPERATURE, 4, 4.0 °C",
        "BATTERY_VOLTAGE, 3.068, 3.07 V",
        "COUNT, 12, 12"
    })
    void roundsToWhatIsWorthReading(Metric metric, BigDecimal value, String words) {
        assertThat(Measures.inWords(Measurement.EMPTY.with(metric, value), metric, TemperatureUnit.CELSIUS))
                .contains(words);
    }

    @Test
    void hasNoWordsForAMissingProbe() {
        assertThat(Measures.inWords(Measurement.EMPTY, Metric.PROBE_TEMPERATURE, TemperatureUnit.CELSIUS))
                .isEmpty();
    }

    @Test
    void convertsOnlyTemperatures() {
        assertThat(Measures.inWords(new BigDecimal("-18.25"), Metric.PROBE_TEMPERATURE, TemperatureUnit.FAHRENHEIT))
                .isEqualTo("-0.9 °F");
        assertThat(Measures.inWords(new BigDecimal("45.0"), Metric.HUMIDITY, TemperatureUnit.FAHRENHEIT))
                .isEqualTo("45.0 %RH");
    }
}
