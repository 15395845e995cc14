package dev.setpoint.files.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.profile.ProfileFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlRefusalsTest {
    private static final String FILE = """
            version: 1
            profiles:
            - name: Freezers
              selector:
                model: LHT65N
              priority: 1
              settings:
                uplinkInterval: 600
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 | version: 2                 | Line 1, version: This release reads version 1
            2 | profile:                   | Line 2, profile: This is not known here. Use: version, profiles.
            3 | - drift: report            | Line 3, profiles: "name" is missing.
            3 | - name: [a, b]             | Line 3, profiles.name: Give a plain value.
            3 | - name: !secret Freezers   | Line 3, profiles.name: Give a plain value, with no tag.
            3 | - name: !!java.io.File x   | Line 3: this is not valid YAML: Global tag is not allowed
            3 | - name: *missing           | Line 3: this is not valid YAML: found undefined alias missing
            3 | - name: a: b               | Line 3: this is not valid YAML: mapping values are not allowed here
            4 | selectors:                 | Line 4, profiles.selectors: This is not known here.
            5 | all: false                 | Line 5, profiles.selector: This is empty.
            5 | all: yes                   | Line 5, profiles.selector.all: Give true or false.
            5 | model:                     | Line 5, profiles.selector.model: This has no value.
            5 | tags: {kind: a, site: ~}   | Line 5, profiles.selector.tags.site: This has no value.
            5 | tags: [north]              | Line 5, profiles.selector.tags: Give names with values
            5 | <<: {model: LHT65N}        | Line 5, profiles.selector: Merge keys are not read.
            5 | devices: []                | Line 5, profiles.selector.devices: List at least one device.
            5 | devices: A840410000000001  | Line 5, profiles.selector.devices: Give a list
            5 | devices: [A84041]          | Line 5, profiles.selector.devices: "A84041" is not a device id.
            5 | firmware: 1.4.1            | Line 5, profiles.selector.firmware: Give from, before or both
            5 | firmware: {}               | Line 5, profiles.selector.firmware: Give from, before or both
            5 | firmware: {from: new}      | Line 5, profiles.selector.firmware.from: "new" is not a version.
            5 | connection: Attic          | Line 5, profiles.selector.connection: This tenant has no connection "Attic".
            6 | priority: high             | Line 6, profiles.priority: "high" is not a whole number
            6 | name: Again                | Line 6, profiles.name: This is given twice.
            6 | drift: fix                 | Line 6, profiles.drift: Use report or repair.
            6 | recheckSeconds: 60         | Line 6, profiles.recheckSeconds: Give a period from 1 hour
            8 | alarm: {low: [1]}          | Line 8, profiles.settings.alarm.low: Give a plain value.
            8 | alarm: &self {low: *self}  | Line 8, profiles.settings.alarm.low: Give a plain value.
            """)
    void aFaultIsRefusedWithItsLine(int line, String replacement, String message) {
        List<String> lines = new ArrayList<>(FILE.lines().toList());
        lines.set(line - 1, lines.get(line - 1).replaceFirst("\\S.*", replacement));

        assertRefused(String.join("\n", lines), message);
    }

    @Test
    void aFileThatIsNotOneDocumentOfTextIsRefused() {
        assertRefused("# Nothing yet\n", "The file is empty.");
        assertRefused(FILE + "---\n" + FILE, "Line 9: this is not valid YAML: expected a single document");
        assertRefused(
                FILE.replace("    model", "\tmodel"),
                "Line 5: this is not valid YAML: while scanning for the next token, found character '\\t(TAB)'");
        assertRefused(FILE.replace("600", "600\u001A"), "Line 8: remove the control character U+001A.");
    }

    @Test
    void twoProfilesOfOneNameAreRefused() {
        assertRefused(
                FILE + "- {name: FREEZERS, selector: {all: true}, settings: {}}",
                "Line 9, profiles.name: An earlier profile");
    }

    @Test
    void eachSizeHasItsLimit() {
        assertRefused(FILE + "#".repeat(ProfileFormat.MAX_BYTES), "A file of profiles can have at most 1 MB.");
        assertRefused("[".repeat(100_000), "The file is nested more than 10 deep");
        assertRefused("profiles: [" + "{}, ".repeat(201) + "]", "Line 1, profiles: List at most 200.");
        assertRefused(
                FILE.replace("model: LHT65N", "devices: [" + "a, ".repeat(10_001) + "]"),
                "Line 5, profiles.selector.devices: List at most 10000.");
        assertRefused(
                FILE.replace("model: LHT65N", "tags: {" + "a: b, ".repeat(101) + "}"),
                "Line 5, profiles.selector.tags: Give at most 100 names.");
    }

    @Test
    void aliasesCannotMultiplyTheWork() {
        String laughs = IntStream.range(1, 30)
                .mapToObj(level -> "l%d: &l%d [*l%d, *l%d]\n".formatted(level, level, level - 1, level - 1))
                .collect(joining("", "l0: &l0 [ha]\n", ""));
        String longId = "devices: [&id A840410000000001" + "-".repeat(100_000) + ", *id".repeat(9000) + "]";

        assertRefused(laughs, "The file is nested more than 10 deep, or has more than 50 aliases.");
        assertRefused(
                FILE.replace("model: LHT65N", longId),
                "Line 5, profiles.selector.devices: Use at most 500 characters.");
    }

    private static void assertRefused(String file, String message) {
        assertThatThrownBy(() -> new YamlProfiles().read(file.getBytes(UTF_8), Map.of()))
                .isInstanceOf(Problem.class)
                .hasMessageStartingWith(message);
    }
}
