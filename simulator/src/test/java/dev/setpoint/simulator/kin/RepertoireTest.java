package dev.setpoint.simulator.kin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepertoireTest {

    @ParameterizedTest
    @CsvSource({
        "01000258, 1.5 1.6 1.7 1.8",
        "04FF, 1.5 1.6 1.7 1.8",
        "0501, 1.5 1.6 1.7 1.8",
        "0702, 1.5 1.6 1.7 1.8",
        "A201, 1.5 1.6 1.7 1.8",
        "A301, 1.5 1.6 1.7 1.8",
        "A1210119042703, 1.5 1.6 1.7",
        "A4000A, 1.5 1.6 1.7",
        "A20401, 1.7 1.8",
        "A20601F4, 1.7 1.8",
        "A20702003C, 1.7",
        "A2080101, 1.8",
        "A209, 1.8",
        "3160065F9760066DA705, 1.8",
        "A12101190427FF, ''",
        "04FE, ''",
        "2601, ''",
        "A202, ''",
        "A500, ''",
        "AA0100010001003C, ''"
    })
    void theLht65HasACommandInTheseVersions(String hex, String versions) {
        var having = Stream.of("1.5", "1.6", "1.7", "1.8").filter(version -> Repertoire.has("LHT65", version, hex));

        assertThat(String.join(" ", having.toList())).isEqualTo(versions);
    }

    @ParameterizedTest
    @CsvSource({
        "LHT65, 1.7.0, a2 05, true",
        "LHT65N-PIR, 1.0, 01000258, true",
        "LHT65N-PIR, 1.0, 2104, true",
        "LHT65N-PIR, 1.0, 2601, true",
        "LHT65N-PIR, 1.0, 2105, false",
        "LHT65N-PIR, 1.0, 26003C, false",
        "LHT65N-PIR, 1.0, A201, false",
        "LHT52, 1.0, 2301, true",
        "LHT52, 1.0, 2302, true",
        "LHT52, 1.0, 2303, false",
        "LHT52, 1.0, 01000258, false",
        "LHT65N, 1.4.1, 2601, true",
        "LHT65N, 1.3.3, 2601, false",
        "LHT65S, 1.3.0, A5FF, true",
        "LHT65S, 1.2.0, A5FF, false",
        "LHT65N-E5, 1.2.0, A205, true"
    })
    void eachModelHasItsOwnCommands(String model, String version, String hex, boolean has) {
        assertThat(Repertoire.has(model, version, hex)).isEqualTo(has);
    }

    @ParameterizedTest
    @CsvSource({"LHT99, 1.0.0, LHT99", "LHT65, 1.4.1, 1.5 to 1.8", "LHT65N, 1.8, like 1.4.1"})
    void anUnknownModelOrAVersionOfAnotherLineIsAnError(String model, String version, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Repertoire.has(model, version, "04FF"))
                .withMessageContaining(cause);
    }
}
