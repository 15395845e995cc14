package dev.setpoint.app.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.setpoint.messaging.mail.SmtpSettings;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MailSettingsTest {
    @Test
    void mailIsOffUntilItIsSetAndThenHasTls() {
        assertThat(MailSettings.from(Map.of())).isNull();
        assertThat(with(Map.of()))
                .extracting(SmtpSettings::security, SmtpSettings::port)
                .containsExactly(SmtpSettings.Security.STARTTLS, 587);
        assertThat(with(Map.of("SECURITY", "tls", "USER", "ana", "PASSWORD", "hunter2"))
                        .toString())
                .contains("465")
                .doesNotContain("hunter2");
    }

    @Test
    void aWrongSettingIsNamed() {
        Map.of(
                        Map.of("HOST", "", "PORT", "25"),
                        "SETPOINT_SMTP_HOST",
                        Map.of("FROM", "nobody"),
                        "SETPOINT_SMTP_FROM",
                        Map.of("SECURITY", "ssl"),
                        "starttls, tls, none",
                        Map.of("USER", "ana"),
                        "SETPOINT_SMTP_PASSWORD",
                        Map.of("SECURITY", "none", "USER", "ana", "PASSWORD", "hunter2"),
                        "without TLS")
                .forEach((variables, named) -> assertThatThrownBy(() -> with(variables))
                        .isInstanceOf(StartupException.class)
                        .hasMessageContaining(named));
    }

    private static SmtpSettings with(Map<String, String> variables) {
        Map<String, String> environment = new HashMap<>(
                Map.of("SETPOINT_SMTP_HOST", "smtp.example.com", "SETPOINT_SMTP_FROM", "setpoint@example.com"));
        variables.forEach((name, value) -> environment.put("SETPOINT_SMTP_" + name, value));
        return MailSettings.from(environment);
    }
}
