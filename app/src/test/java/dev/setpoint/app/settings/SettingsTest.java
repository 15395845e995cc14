package dev.setpoint.app.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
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
}
