package dev.setpoint.app.signin;

import dev.setpoint.domain.account.SignIn;
import dev.setpoint.domain.common.Secret;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.http.cookie.SameSite;
import java.time.Duration;
import java.util.Optional;

/** The cookie that holds a session's secret. */
public final class SessionCookie {
    private static final String NAME = "setpoint_session";

    private SessionCookie() {}

    /** Returns the digest by which the request's session is known, if it has a cookie. */
    public static Optional<String> digest(HttpRequest<?> request) {
        return request.getCookies().findCookie(NAME).map(cookie -> new Secret(cookie.getValue()).digest());
    }

    static Cookie holding(Secret secret, boolean https) {
        return cookie(secret.value(), SignIn.SESSION_LIFETIME, https);
    }

    static Cookie cleared(boolean https) {
        return cookie("", Duration.ZERO, https);
    }

    private static Cookie cookie(String value, Duration lifetime, boolean https) {
        return Cookie.of(NAME, value)
                .path("/")
                .httpOnly(true)
                .secure(https)
                .sameSite(SameSite.Lax)
                .maxAge(lifetime);
    }
}
