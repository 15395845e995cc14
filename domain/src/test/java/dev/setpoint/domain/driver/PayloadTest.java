package dev.setpoint.domain.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.domain.common.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PayloadTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "01000258",
                " 01 00 02 58\n",
                "0x01000258",
                "0x01, 0x00, 0x02, 0x58",
                "01:00:02:58",
                "01-00-02-58",
                "01\u00a000\u00a00258",
                "AQACWA=="
            })
    void isReadAsPeopleCopyIt(String text) {
        assertThat(Payload.parse("payload", 2, text)).isEqualTo(new Payload(2, "01000258"));
    }

    @ParameterizedTest
    @CsvSource({
        "' ', Give the payload",
        "0100025, this has 7",
        "01 0G, neither hex nor base64",
        "A===, neither hex nor base64"
    })
    void isRefusedWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> Payload.parse("payload", 2, text))
                .isInstanceOf(Problem.class)
                .hasMessageContaining(cause);
    }

    @Test
    void hasALimit() {
        assertThatThrownBy(() -> Payload.parse("payload", 2, "00".repeat(2049)))
                .hasMessageContaining("at most 2048 bytes");
    }
}
