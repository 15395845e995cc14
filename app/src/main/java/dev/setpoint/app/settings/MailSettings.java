package dev.setpoint.app.settings;

import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.notice.MailQueue;
import dev.setpoint.messaging.mail.SmtpSettings;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the {@code SETPOINT_SMTP_*} variables. */
final class MailSettings {
    private static final String PREFIX = "SETPOINT_SMTP_";
    private static final Set<String> THIS_MACHINE = Set.of("localhost", "127.0.0.1", "::1");

    private MailSettings() {}

    /** Returns null if none is set. */
    static @Nullable SmtpSettings from(Map<String, String> environment) {
        Function<String, Optional<String>> variable = name -> Optional.ofNullable(environment.get(PREFIX + name))
                .map(String::strip)
                .filter(value -> !value.isEmpty());
        if (Stream.of("HOST", "PORT", "SECURITY", "USER", "PASSWORD", "FROM")
                .allMatch(name -> variable.apply(name).isEmpty())) {
            return null;
        }
        String host = variable.apply("HOST").orElseThrow(() -> missing("HOST", "smtp.example.com"));
        String from = variable.apply("FROM").orElseThrow(() -> missing("FROM", "setpoint@example.com"));
        String user = variable.apply("USER").orElse("");
        if (user.isEmpty() != variable.apply("PASSWORD").isEmpty()) {
            throw new StartupException("Set both of " + PREFIX + "USER and " + PREFIX + "PASSWORD, or neither.");
        }
        try {
            SmtpSettings.Security security = variable.apply("SECURITY")
                    .map(code -> Codes.parse(SmtpSettings.Security.class, PREFIX + "SECURITY", code))
                    .orElse(SmtpSettings.Security.STARTTLS);
            if (security == SmtpSettings.Security.NONE && !user.isEmpty() && !THIS_MACHINE.contains(host)) {
                throw new StartupException("A password does not leave this machine without TLS. Set " + PREFIX
                        + "SECURITY to starttls or tls.");
            }
            return new SmtpSettings(
                    host,
                    variable.apply("PORT")
                            .map(text -> Settings.port(PREFIX + "PORT", text))
                            .orElse(security.usualPort()),
                    security,
                    user,
                    new Secret(environment.getOrDefault(PREFIX + "PASSWORD", "")),
                    MailQueue.checkedAddress(PREFIX + "FROM", from));
        } catch (Problem refusal) {
            throw new StartupException(refusal.detail(), refusal);
        }
    }

    private static StartupException missing(String name, String example) {
        return new StartupException("Mail needs " + PREFIX + name + " too, such as " + example + ".");
    }
}
