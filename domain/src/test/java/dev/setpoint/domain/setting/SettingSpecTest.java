package dev.setpoint.domain.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.firmware.Versions;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingSpecTest {
    private static final SettingSpec ALARM = new SettingSpec(
            new SettingKey("alarm"),
            "Alarm",
            "",
            List.of(
                    new SettingForm("off", "Off", List.of(), Versions.ALL, Evidence.VERIFIED),
                    new SettingForm(
                            "builtIn",
                            "Built-in",
                            List.of(degrees("low", null), degrees("high", FieldValue.of(60))),
                            Versions.ALL,
                            Evidence.DELIVERED)));

    @Test
    void fillsInWhatWasLeftOut() {
        assertThat(ALARM.validate(builtIn("low", "2.00")))
                .isEqualTo(builtIn("low", "2").with("high", FieldValue.of(60)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            low  | 2.5      | settings.alarm.low: The device takes steps of 1 °C. The nearest value is 3 °C.
            low  | -41      | settings.alarm.low: Give a number from -40 to 125 °C.
            low  | 1e999999 | settings.alarm.low: Give a number from -40 to 125 °C.
            low  | 1e-99999 | settings.alarm.low: Give a number from -40 to 125 °C.
            low  | 60       | settings.alarm.low: The low limit must be below the high limit, 60.
            high | 8        | settings.alarm.low: This is required.
            lo   | 2        | settings.alarm: There is no field "lo" here. The fields are: mode, low, high.
            """)
    void refusesWithTheFieldAndTheRemedy(String field, String number, String detail) {
        assertThatThrownBy(() -> ALARM.validate(builtIn(field, number)))
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.detail()).isEqualTo(detail));
    }

    @Test
    void listsTheModesForOneThatIsNotKnown() {
        assertThatThrownBy(() -> ALARM.validate(SettingValue.ofMode("loud"))).hasMessage("Use one of: off, builtIn.");
    }

    private static SettingValue builtIn(String field, String number) {
        return SettingValue.ofMode("builtIn").with(field, FieldValue.of(new BigDecimal(number)));
    }

    private static FieldSpec degrees(String name, FieldValue fallback) {
        return new FieldSpec.Numeric(
                name, name, "°C", BigDecimal.valueOf(-40), BigDecimal.valueOf(125), BigDecimal.ONE, fallback);
    }
}
