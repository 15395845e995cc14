package dev.setpoint.ui.host;

import java.net.URL;
import java.util.Optional;
import java.util.regex.Pattern;

/** The stylesheets, scripts and images that are served from the class path, to anyone. */
final class Assets {
    private static final Pattern PATH = Pattern.compile("/(static|webjars/uplot/[\\d.]+/dist)/\\w[\\w.-]*");

    private Assets() {}

    static Optional<URL> find(String path) {
        return PATH.matcher(path).matches()
                ? Optional.ofNullable(Assets.class.getResource("/META-INF/resources" + path))
                : Optional.empty();
    }
}
