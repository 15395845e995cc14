package dev.setpoint.files.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.domain.configuration.DriftHandling;
import dev.setpoint.domain.device.Selector;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.firmware.Versions;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.profile.Definition;
import dev.setpoint.domain.setting.FieldValue;
import dev.setpoint.domain.setting.SettingKey;
import dev.setpoint.domain.setting.SettingValue;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YamlProfilesTest {
    private static final UUID COLD_STORE = new UUID(0, 1);
    private static final Map<UUID, String> CONNECTIONS = Map.of(COLD_STORE, "Cold store");
    private static final Map<SettingKey, SettingValue> INTERVAL =
            Map.of(new SettingKey("uplinkInterval"), SettingValue.scalar(600));

    private static final Definition FREEZERS = new Definition(
            "Kühlräume",
            new Selector(
                    Set.of(new DeviceId("A840410000000001"), new DeviceId("012345678901237")),
                    Map.of("floor", "1.10"),
                    "LHT65N",
                    new Versions(new Version(1, 3, 0), new Version(1, 10, 0)),
                    COLD_STORE),
            40,
            Map.of(
                    new SettingKey("uplinkInterval"),
                    SettingValue.scalar(600),
                    new SettingKey("alarm"),
                    SettingValue.ofMode("probe")
                            .with("low", FieldValue.of(new BigDecimal("-25.55")))
                            .with("latched", FieldValue.of(true)),
                    new SettingKey("confirm"),
                    SettingValue.ofMode("off")),
            new DriftHandling(true, Duration.ofDays(1)));

    private static final String FILE = """
            version: 1
            profiles:
            - name: Kühlräume
              selector:
                devices:
                - '012345678901237'
                - A840410000000001
                tags:
                  floor: '1.10'
                model: LHT65N
                firmware:
                  from: 1.3.0
                  before: 1.10.0
                connection: Cold store
              priority: 40
              drift: repair
              recheckSeconds: 86400
              settings:
                alarm:
                  mode: probe
                  latched: true
                  low: -25.55
                confirm:
                  mode: 'off'
                uplinkInterval: 600
            """;

    private final YamlProfiles yaml = new YamlProfiles();

    @Test
    void aProfileIsWrittenInPlainYamlAndReadBack() {
        assertThat(yaml.write(List.of(FREEZERS), CONNECTIONS)).isEqualTo(FILE);
        assertThat(read(FILE)).containsExactly(FREEZERS);
    }

    @Test
    void aValueWithoutQuotesIsStillWhatWasTyped() {
        assertThat(read(FILE.replace("'", "").replace("1.10.0", "1.10"))).containsExactly(FREEZERS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void eachUnicodeEncodingIsReadWithOrWithoutItsMark(String encoding) {
        for (String saved : List.of(FILE, "\uFEFF" + FILE.replace("\n", "\r\n"))) {
            assertThat(yaml.read(saved.getBytes(Charset.forName(encoding)), CONNECTIONS))
                    .containsExactly(FREEZERS);
        }
    }

    @Test
    void pastedTextIsReadAsItLooks() {
        String pasted = FILE.replace("ü", "u\u0308")
                .replace("Cold store", "Cold\u00A0store")
                .replace("repair", "Repair");

        assertThat(read(pasted)).containsExactly(FREEZERS);
        assertThatThrownBy(() -> read(FILE.replace("version: ", "version:\u00A0")))
                .hasMessageContaining("Line 1 has a no-break space");
    }

    @Test
    void aCodePageIsNotGuessed() {
        assertThatThrownBy(() -> yaml.read(FILE.getBytes(Charset.forName("windows-1252")), CONNECTIONS))
                .hasMessage("Line 3: this is not UTF-8. Save the file as UTF-8.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "null",
                "~",
                "no",
                "<<",
                "007",
                "1e3",
                "2026-01-01",
                "a: b # c",
                "*a",
                "!b",
                "- it's \"so\"",
                "冷蔵庫 🧊",
                "a\uFFFEb",
                "a\u00A0b",
                "u\u0308",
                "a\u2028b"
            })
    void textThatMeansSomethingInYamlStaysText(String text) {
        var profile = new Definition(
                text, new Selector(Set.of(), Map.of(text, text), null, null, null), 0, INTERVAL, DriftHandling.REPORT);

        assertThat(read(yaml.write(List.of(profile), CONNECTIONS))).containsExactly(profile);
    }

    @Test
    void aConnectionWhoseNameIsSharedIsWrittenByItsId() {
        Map<UUID, String> twins = Map.of(COLD_STORE, "Cold store", new UUID(0, 2), "Cold store");

        String written = yaml.write(List.of(FREEZERS), twins);

        assertThat(yaml.read(written.getBytes(UTF_8), twins)).containsExactly(FREEZERS);
        assertThatThrownBy(() -> yaml.read(FILE.getBytes(UTF_8), twins))
                .hasMessageContaining("Several connections have this name");
    }

    @Test
    void aShortFileHasDefaultsAndMayShareValues() {
        String file = """
                profiles:
                  - {name: All, selector: &fleet {all: true}, settings: &usual {uplinkInterval: 600}}
                  - {name: Again, selector: *fleet, settings: *usual}
                """;
        List<Definition> expected = Stream.of("All", "Again")
                .map(name -> new Definition(name, Selector.ALL, 0, INTERVAL, DriftHandling.REPORT))
                .toList();

        assertThat(read(file)).isEqualTo(expected);
        assertThat(read(yaml.write(expected, CONNECTIONS))).isEqualTo(expected);
        assertThat(read(yaml.write(List.of(), CONNECTIONS))).isEmpty();
    }

    private List<Definition> read(String file) {
        return yaml.read(file.getBytes(UTF_8), CONNECTIONS);
    }
}
