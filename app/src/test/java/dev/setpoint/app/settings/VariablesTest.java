package dev.setpoint.app.settings;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariablesTest {

    @Test
    void theManualHasEverySettingAndNoOther() throws IOException {
        String manual = Files.readString(Path.of("../docs/operations.md"));

        assertThat(namesIn(manual))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(Variables.ALL.stream(), Variables.OF_CLIENTS.stream())
                                .toList());
    }

    @Test
    void theListHasEveryNameThatIsRead() {
        Set<Object> read = new HashSet<>();
        Map<String, String> given = Map.of(
                "SETPOINT_DB_URL", "jdbc:postgresql:setpoint",
                "SETPOINT_SMTP_HOST", "smtp.example.com",
                "SETPOINT_SMTP_FROM", "setpoint@example.com",
                "SETPOINT_KEYCLOAK_ISSUER", "https://id.example.com/realms/setpoint",
                "SETPOINT_KEYCLOAK_CLIENT_ID", "setpoint",
                "SETPOINT_KEYCLOAK_CLIENT_SECRET", "secret");

        Settings.from(new AbstractMap<>() {
            @Override
            public String get(Object name) {
                read.add(name);
                return given.get(name);
            }

            @Override
            public Set<Map.Entry<String, String>> entrySet() {
                return given.entrySet();
            }
        });

        assertThat(read).containsExactlyInAnyOrderElementsOf(Variables.ALL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Dockerfile", "deploy/compose.yaml", "deploy/setpoint.service"})
    void theDeploymentFilesSetOnlyWhatExists(String file) throws IOException {
        assertThat(namesIn(Files.readString(Path.of("..", file)))).isNotEmpty().isSubsetOf(Variables.ALL);
    }

    @Test
    void aMisspeltNameIsFound() {
        assertThat(Variables.unknownIn(
                        Map.of("SETPOINT_DATADIR", "", "setpoint_port", "", "SETPOINT_HOST", "", "PATH", "")))
                .containsExactly("SETPOINT_DATADIR", "setpoint_port");
    }

    private static Set<String> namesIn(String text) {
        return Pattern.compile("SETPOINT_[A-Z_]*[A-Z]\\b")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .collect(toSet());
    }
}
