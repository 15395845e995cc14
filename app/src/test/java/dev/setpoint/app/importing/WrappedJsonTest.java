package dev.setpoint.app.importing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON as it comes when it is copied from a chat or a wiki. */
class WrappedJsonTest extends WithImports {
    private static final String DEVICE = "{\"ids\":{\"device_id\":\"cold-1\",\"dev_eui\":\"" + FIRST + "\"}}";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```json\n[%s]\n```",
                "```\r\n%s\r\n```",
                "~~~\n// Freezers\n%s\n~~~",
                "Your devices:\n\n```json\n%s\n```"
            })
    void aFenceIsNamed(String form) {
        assertThat(load(form.formatted(DEVICE)).problem(422)).contains("1 error", "Markdown code fence");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "// Freezers\n// North\n[%s]",
                "\uFEFF# Freezers\r\n%s",
                "/* Freezers,\n north */ %s",
                "<!-- Freezers -->\n%s"
            })
    void aLeadingCommentIsNamed(String form) {
        assertThat(load(form.formatted(DEVICE)).problem(422)).contains("1 error", "starts with a comment");
    }

    @ParameterizedTest
    @ValueSource(strings = {"```csv\nDevEUI\n%s\n```", "# Freezers {}\nDevEUI\n%s"})
    void aTableMayHaveEither(String form) {
        assertThat(counts(load(form.formatted(FIRST)))).containsExactly(1, 0, 0);
    }
}
