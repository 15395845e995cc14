package dev.setpoint.ui.configure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.setpoint.domain.common.Problem;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedNumberTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"8|8", "-18.5|-18.5", "−18,5|-18.5", "' +2 '|2"})
    void readsWhatPeopleType(String typed, BigDecimal number) {
        assertThat(TypedNumber.parse("low", typed)).isEqualByComparingTo(number);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "cold", "1,200", "1e999999999", "2 to 8"})
    void refusesWhatCouldBeMisread(String typed) {
        assertThatExceptionOfType(Problem.class)
                .isThrownBy(() -> TypedNumber.parse("low", typed))
                .satisfies(problem -> assertThat(problem.field()).contains("low"));
    }
}
