package dev.setpoint.app.settings;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The names of all settings. */
public final class Variables {

    private static final String PREFIX = "SETPOINT_";

    static final List<String> ALL = Stream.of(
                    "HOST",
                    "PORT",
                    "PUBLIC_URL",
                    "CELLULAR_HOST",
                    "CELLULAR_PORT",
                    "DATA_DIR",
                    "DB_URL",
                    "DB_USER",
                    "DB_PASSWORD",
                    "ADMIN_TOKEN",
                    "METRICS_TOKEN",
                    "OUTBOUND_ALLOW",
                    "TRUSTED_PROXIES",
                    "SMTP_HOST",
                    "SMTP_PORT",
                    "SMTP_SECURITY",
                    "SMTP_USER",
                    "SMTP_PASSWORD",
                    "SMTP_FROM",
                    "KEYCLOAK_JSON",
                    "KEYCLOAK_ISSUER",
                    "KEYCLOAK_CLIENT_ID",
                    "KEYCLOAK_CLIENT_SECRET")
            .map(name -> PREFIX + name)
            .toList();

    /** These are read by {@code setpoint import}, and not by the server. */
    static final List<String> OF_CLIENTS = List.of(PREFIX + "URL", PREFIX + "TOKEN");

    private Variables() {}

    /** Returns the names that look like settings and are none. Other tools may set such, so they are no error. */
    public static List<String> unknownIn(Map<String, String> environment) {
        return environment.keySet().stream()
                .filter(name -> name.toUpperCase(Locale.ROOT).startsWith(PREFIX)
                        && !ALL.contains(name)
                        && !OF_CLIENTS.contains(name))
                .sorted()
                .toList();
    }
}
