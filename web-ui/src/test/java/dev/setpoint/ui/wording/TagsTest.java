package dev.setpoint.ui.wording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.setpoint.domain.common.Problem;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TagsTest {
    @Test
    void readsBackWhatItWrites() {
        Map<String, String> tags = Map.of("site", "Leeds, dock 2", "check", "daily: 06:00");

        assertThat(Tags.parse(String.join("\n", Tags.inWords(tags)))).isEqualTo(tags);
    }

    @Test
    void ignoresBlankLinesAndOuterSpaces() {
        assertThat(Tags.parse("\n site:north \r\n\n")).isEqualTo(Map.of("site", "north"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"freezer", "site:", ": north", "site: a\nsite: b"})
    void refusesWhatIsNotATagAtItsField(String typed) {
        assertThatExceptionOfType(Problem.class)
                .isThrownBy(() -> Tags.parse(typed))
                .satisfies(problem -> assertThat(problem.field()).contains("tags"));
        assertThatExceptionOfType(Problem.class)
                .isThrownBy(() -> Tags.parse("selector.tags", typed))
                .satisfies(problem -> assertThat(problem.field()).contains("selector.tags"));
    }
}
