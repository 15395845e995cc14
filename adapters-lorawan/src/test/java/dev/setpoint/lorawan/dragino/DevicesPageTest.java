package dev.setpoint.lorawan.dragino;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.driver.DeviceDriver;
import dev.setpoint.domain.driver.Encoding;
import dev.setpoint.domain.driver.Feature;
import dev.setpoint.domain.setting.FieldSpec;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingSpec;
import dev.setpoint.domain.setting.SettingValue;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the tables of docs/devices.md true to the drivers. Run it with -DupdateDocs to rewrite them. */
class DevicesPageTest {
    private static final Path PAGE = Path.of("..", "docs", "devices.md");

    /** The other two models have the LHT65N's tables, and the LHT52 has none. */
    private static final List<DeviceDriver> COLUMNS =
            Stream.of("LHT65N", "LHT65N-PIR", "LHT65").map(Notation.DRIVERS::of).toList();

    @Test
    void theTablesAreCurrent() throws IOException {
        String page = Files.readString(PAGE);
        String current = with(with(page, "settings", settings()), "actions", actions());
        if (System.getProperty("updateDocs") != null) {
            Files.writeString(PAGE, current);
        }

        assertThat(Files.readString(PAGE))
                .as("docs/devices.md; run mvn test -DupdateDocs")
                .isEqualTo(current);
    }

    @Test
    void theModelsWithoutAColumnAreAsThePageSays() {
        assertThat(Notation.DRIVERS.all())
                .filteredOn(driver -> !COLUMNS.contains(driver))
                .map(Feature::of)
                .containsExactly(Feature.of(Notation.DRIVER), Feature.of(Notation.DRIVER), List.of());
    }

    private static String settings() {
        Map<String, String> rows = new LinkedHashMap<>();
        Set<SettingKey> keys = new LinkedHashSet<>(COLUMNS.stream()
                .flatMap(driver -> driver.settings().stream())
                .map(SettingSpec::key)
                .toList());
        for (SettingKey key : keys) {
            COLUMNS.stream()
                    .flatMap(driver -> driver.setting(key).stream())
                    .flatMap(spec -> spec.forms().stream())
                    .forEach(form -> rows.putIfAbsent(
                            key + " " + form.mode(),
                            row(
                                    "`" + key + "`",
                                    form.mode() == null ? "" : "`" + form.mode() + "`",
                                    fields(form.fields()),
                                    Codes.of(form.bestEvidence()),
                                    byModel(driver -> availability(driver, key, form.mode())))));
        }
        return header("Setting", "`mode`", "Fields", "Best evidence") + String.join("", rows.values());
    }

    private static Optional<String> availability(DeviceDriver driver, SettingKey key, String mode) {
        return driver.setting(key)
                .flatMap(spec -> spec.forms().stream()
                        .filter(form -> Objects.equals(form.mode(), mode))
                        .findFirst()
                        .map(form -> {
                            Encoding encoding = driver.encode(
                                    key,
                                    new AnyValue(1).of(spec, form),
                                    Notation.firmware(form.firmware().since().toString()));
                            return form.firmware().inWords() + (encoding instanceof Encoding.Bytes ? "" : ", by cable");
                        }));
    }

    private static String actions() {
        return header("Action", "Parameters", "Risk")
                + Notation.DRIVER.actions().stream()
                        .map(spec -> row(
                                "`" + spec.name() + "`",
                                fields(spec.fields()),
                                Codes.of(spec.risk()).replace('_', ' '),
                                byModel(driver -> driver.action(spec.name())
                                        .map(own -> own.firmware().inWords()))))
                        .collect(joining());
    }

    private static String fields(List<FieldSpec> fields) {
        return fields.stream()
                .map(field -> (field.name().equals(SettingValue.SCALAR) ? "" : "`" + field.name() + "`: ")
                        + range(field)
                        + (field.fallback() == null ? "" : " (default " + field.fallback() + ")"))
                .collect(joining("; "));
    }

    private static String range(FieldSpec field) {
        if (field instanceof FieldSpec.Numeric number) {
            return (Words.number(number.min()) + " to " + Words.number(number.max()) + " " + number.unit()).strip()
                    + (number.step().compareTo(BigDecimal.ONE) == 0
                            ? ""
                            : " in steps of " + Words.number(number.step()));
        }
        if (field instanceof FieldSpec.OneOf oneOf) {
            return oneOf.options().stream()
                    .map(option -> "`" + option.code() + "`")
                    .collect(joining(", "));
        }
        return field instanceof FieldSpec.Toggle
                ? "true or false"
                : field instanceof FieldSpec.Moment ? "a time" : "text";
    }

    private static String byModel(Function<DeviceDriver, Optional<String>> cell) {
        return COLUMNS.stream().map(driver -> cell.apply(driver).orElse("no")).collect(joining(" | "));
    }

    private static String header(String... names) {
        return row(String.join(" | ", names), byModel(driver -> Optional.of(driver.model())))
                + "|---".repeat(names.length + COLUMNS.size()) + "|\n";
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static String with(String page, String name, String table) {
        String start = "<!-- generated " + name + " -->\n";
        int from = page.indexOf(start) + start.length();
        return page.substring(0, from) + "\n" + table + "\n" + page.substring(page.indexOf("<!-- end -->", from));
    }
}
