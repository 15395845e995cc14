package dev.setpoint.app.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.domain.common.Secret;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    @Test
    void listensOnLoopbackByDefault() {
        Settings settings = Settings.from(Map.of("SETPOINT_ADMIN_TOKEN", ""));

        assertThat(settings.publicUrl()).hasToString("http://127.0.0.1:8080");
        assertThat(settings.dataDir()).hasToString("data");
        assertThat(settings.adminToken()).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "SETPOINT_HOST,0.0.0.0,http://127.0.0.1:8080",
        "SETPOINT_HOST,::1,http://[::1]:8080",
        "SETPOINT_PUBLIC_URL,https://setpoint.example.com/,https://setpoint.example.com"
    })
    void derivesThePublicAddress(String name, String value, String expected) {
        assertThat(Settings.from(Map.of(name, value)).publicUrl()).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "SETPOINT_PORT,http",
        "SETPOINT_PORT,65536",
        "SETPOINT_HOST,a b",
        "SETPOINT_PUBLIC_URL,example.com",
        "SETPOINT_PUBLIC_URL,https://example.com/setpoint",
        "SETPOINT_ADMIN_TOKEN,too-short",
        "SETPOINT_METRICS_TOKEN,too-short",
        "SETPOINT_PUBLIC_URL,https://example.com:99999",
        "SETPOINT_PUBLIC_URL,https://[:::]",
        "SETPOINT_TRUSTED_PROXIES,proxy.example.com",
        "SETPOINT_KEYCLOAK_ISSUER,keycloak.example.com",
        "SETPOINT_KEYCLOAK_JSON,no-such-file.json",
        "SETPOINT_OUTBOUND_ALLOW,10.0.0.0/99"
    })
    void namesTheVariableThatIsWrong(String name, String value) {
        assertThatThrownBy(() -> Settings.from(Map.of(name, value)))
                .isInstanceOf(StartupException.class)
                .hasMessageContaining(name);
    }

    @Test
    void printsNoSecret() {
        String secret = "s".repeat(32);

        assertThat(Settings.from(Map.of(
                                "SETPOINT_ADMIN_TOKEN",
                                secret,
                                "SETPOINT_DB_URL",
                                "jdbc:postgresql:db?password=" + secret,
                                "SETPOINT_DB_PASSWORD",
                                secret))
                        .toString())
                .doesNotContain(secret);
    }

    @Test
    void readsKeycloaksExportAndLetsAVariableBeatIt(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("keycloak.json"), """
    {"realm": "cold chain", "auth-server-url": "https://id.example.com/auth/", "ssl-required": "external",
     "resource": "setpoint", "credentials": {"secret": "from-the-file"}, "confidential-port": 0}""");
        String issuer = "https://id.example.com/auth/realms/cold%20chain";

        assertThat(Settings.from(Map.of("SETPOINT_KEYCLOAK_JSON", file.toString()))
                        .keycloak())
                .isEqualTo(new KeycloakSettings(issuer, "setpoint", new Secret("from-the-file")));
        assertThat(Settings.from(Map.of(
                                "SETPOINT_KEYCLOAK_JSON", file.toString(), "SETPOINT_KEYCLOAK_CLIENT_SECRET", "other"))
                        .keycloak())
                .isEqualTo(new KeycloakSettings(issuer, "setpoint", new Secret("other")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    {"realm":"a","auth-server-url":"https://id.example.com","resource":"b","public-client":true} | SETPOINT_KEYCLOAK_CLIENT_SECRET
    {"credentials":{"secret":hush}} | not JSON
    [] | auth-server-url
    """)
    void saysWhatKeycloaksExportLacks(String content, String cause, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("keycloak.json"), content);

        assertThatThrownBy(() -> Settings.from(Map.of("SETPOINT_KEYCLOAK_JSON", file.toString())))
                .hasMessageContaining(cause)
                .hasMessageNotContaining("hush")
                .hasNoCause();
    }
}
