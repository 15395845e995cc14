package dev.setpoint.app.settings;

import dev.setpoint.domain.common.AddressRange;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Text;
import dev.setpoint.messaging.mail.SmtpSettings;
import dev.setpoint.outbound.OutboundPolicy;
import dev.setpoint.persistence.Persistence;
import dev.setpoint.persistence.secret.EncryptionKey;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code SETPOINT_*} variables, checked.
 *
 * @param cellularPort null if no cellular device is to connect
 * @param publicUrl without a trailing slash
 * @param postgres null for the embedded database
 * @param metricsToken null if only the admin token may read the metrics
 * @param smtp null if the installation sends no mail
 */
public record Settings(
        String host,
        int port,
        @Nullable Integer cellularPort,
        String cellularHost,
        URI publicUrl,
        Path dataDir,
        @Nullable Postgres postgres,
        @Nullable Secret adminToken,
        @Nullable Secret metricsToken,
        OutboundPolicy outbound,
        @Nullable SmtpSettings smtp,
        List<AddressRange> trustedProxies,
        @Nullable KeycloakSettings keycloak) {
    private static final int MIN_TOKEN = 32;
    private static final int MAX_PORT = 65_535;

    /** A PostgreSQL server. Its address can hold a password too. */
    public record Postgres(Secret url, String user, Secret password) {}

    public static Settings from(Map<String, String> environment) {
        Function<String, Optional<String>> variable = name ->
                Optional.ofNullable(environment.get(name)).map(String::strip).filter(value -> !value.isEmpty());
        String host = variable.apply("SETPOINT_HOST").orElse("127.0.0.1");
        int port = variable.apply("SETPOINT_PORT")
                .map(text -> port("SETPOINT_PORT", text))
                .orElse(8080);
        return new Settings(
                host,
                port,
                variable.apply("SETPOINT_CELLULAR_PORT")
                        .map(text -> port("SETPOINT_CELLULAR_PORT", text))
                        .orElse(null),
                variable.apply("SETPOINT_CELLULAR_HOST").orElse(host),
                variable.apply("SETPOINT_PUBLIC_URL").map(Settings::publicUrl).orElseGet(() -> localUrl(host, port)),
                dataDir(variable.apply("SETPOINT_DATA_DIR").orElse("data")),
                variable.apply("SETPOINT_DB_URL")
                        .map(url -> new Postgres(
                                new Secret(url),
                                variable.apply("SETPOINT_DB_USER").orElse(""),
                                new Secret(environment.getOrDefault("SETPOINT_DB_PASSWORD", ""))))
                        .orElse(null),
                token(variable, "SETPOINT_ADMIN_TOKEN"),
                token(variable, "SETPOINT_METRICS_TOKEN"),
                outbound(variable.apply("SETPOINT_OUTBOUND_ALLOW").orElse("")),
                MailSettings.from(environment),
                variable.apply("SETPOINT_TRUSTED_PROXIES")
                        .map(Settings::proxies)
                        .orElse(List.of()),
                KeycloakSettings.from(variable).orElse(null));
    }

    /** Returns where this machine reaches the listener. */
    public URI localUrl() {
        return localUrl(host, port);
    }

    public boolean isHttps() {
        return "https".equalsIgnoreCase(publicUrl.getScheme());
    }

    public Persistence persistence() {
        return postgres == null
                ? Persistence.embedded(dataDir)
                : Persistence.postgres(
                        postgres.url().value(),
                        postgres.user(),
                        postgres.password().value(),
                        EncryptionKey.loadOrCreate(dataDir));
    }

    private static URI localUrl(String host, int port) {
        boolean everyAddress = host.equals("0.0.0.0") || host.equals("::");
        try {
            return new URI("http", null, everyAddress ? "127.0.0.1" : host, port, null, null, null);
        } catch (URISyntaxException e) {
            throw new StartupException(
                    "SETPOINT_HOST must be a host name or an IP address, not " + Text.quoted(host) + ".", e);
        }
    }

    static int port(String variable, String text) {
        int port = text.matches("\\d{1,5}") ? Integer.parseInt(text) : 0;
        if (port < 1 || port > MAX_PORT) {
            throw new StartupException(variable + " must be a number from 1 to 65535, not " + Text.quoted(text) + ".");
        }
        return port;
    }

    private static URI publicUrl(String text) {
        if (!text.matches("(?i)https?://([a-z0-9.-]+|\\[[0-9a-f:]+])(:\\d{1,5})?/?") || !namesAServer(text)) {
            throw new StartupException(
                    "SETPOINT_PUBLIC_URL must be an address such as https://setpoint.example.com, with no path.");
        }
        return URI.create(text.replaceFirst("/$", ""));
    }

    private static boolean namesAServer(String url) {
        try {
            return new URI(url).parseServerAuthority().getPort() <= MAX_PORT;
        } catch (URISyntaxException e) {
            return false;
        }
    }

    private static Path dataDir(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new StartupException(
                    "SETPOINT_DATA_DIR is not a path that this system can name (" + e.getReason()
                            + "). For letters beyond ASCII, set LANG to C.UTF-8.",
                    e);
        }
    }

    private static @Nullable Secret token(Function<String, Optional<String>> variable, String name) {
        String text = variable.apply(name).orElse(null);
        if (text != null && text.length() < MIN_TOKEN) {
            throw new StartupException(name + " must have at least " + MIN_TOKEN + " characters, and it has "
                    + text.length() + ". Make one with: openssl rand -hex 32");
        }
        return text == null ? null : new Secret(text);
    }

    private static OutboundPolicy outbound(String allowList) {
        try {
            return OutboundPolicy.parse(allowList);
        } catch (IllegalArgumentException e) {
            throw new StartupException(String.valueOf(e.getMessage()), e);
        }
    }

    private static List<AddressRange> proxies(String list) {
        return Stream.of(list.split(",", -1))
                .map(String::strip)
                .map(entry -> AddressRange.parse(entry)
                        .orElseThrow(() -> new StartupException("SETPOINT_TRUSTED_PROXIES: " + Text.quoted(entry)
                                + " is not an address or a CIDR range. Write it like 127.0.0.1 or 10.0.0.0/8.")))
                .toList();
    }
}
