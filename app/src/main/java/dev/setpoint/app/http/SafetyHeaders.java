package dev.setpoint.app.http;

import dev.setpoint.app.settings.Settings;
import io.micronaut.core.annotation.Order;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpHeaders;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;

/** Keeps browsers from framing the pages, loading or sending anything elsewhere, or keeping the API's answers. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(Ordered.HIGHEST_PRECEDENCE)
public final class SafetyHeaders {
    public static final String CONTENT_SECURITY_POLICY = "Content-Security-Policy";

    /** Vaadin's client needs inline scripts and {@code eval}. */
    private static final String PAGES_POLICY =
            "default-src 'self'; script-src 'self' 'unsafe-inline' 'unsafe-eval'; style-src 'self' 'unsafe-inline';"
                    + " img-src 'self' data:; font-src 'self' data:; object-src 'none'; base-uri 'self'; form-action 'self'; frame-ancestors 'none'";

    private final boolean https;

    SafetyHeaders(Settings settings) {
        this.https = settings.isHttps();
    }

    @ResponseFilter
    void add(MutableHttpResponse<?> response) {
        MutableHttpHeaders headers = response.getHeaders();
        headers.set("X-Content-Type-Options", "nosniff")
                .set("X-Frame-Options", "DENY")
                .set("Referrer-Policy", "same-origin")
                .set("Cross-Origin-Opener-Policy", "same-origin")
                .set("Cross-Origin-Resource-Policy", "same-origin")
                .set("Permissions-Policy", "camera=(), microphone=(), geolocation=()");
        if (!headers.contains(CONTENT_SECURITY_POLICY)) {
            headers.set(CONTENT_SECURITY_POLICY, PAGES_POLICY);
        }
        // On a 304 it would replace what the browser was told about the file that it has.
        if (!headers.contains(HttpHeaders.CACHE_CONTROL) && response.code() != HttpStatus.NOT_MODIFIED.getCode()) {
            headers.set(HttpHeaders.CACHE_CONTROL, "no-store");
        }
        if (https) {
            headers.set("Strict-Transport-Security", "max-age=31536000");
        }
    }
}
