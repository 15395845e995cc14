package dev.setpoint.app.signin;

import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.account.SignIn;
import dev.setpoint.domain.common.Secret;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.http.cookie.SameSite;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;

/** The cookie that holds a session's secret. */
@Singleton
public final class SessionCookie {
    /** A path on this site. A second slash or a backslash would make it another site's. */
    private static final Pattern LOCAL_PATH = Pattern.compile("/(?!/)[\\w\\-.~%/?&=:+,*@!$'();]{0,2000}");

    private static final String NAME = "setpoint_session";

    private final boolean https;

    SessionCookie(Settings settings) {
        this.https = settings.isHttps();
    }

    /** Returns the address if it is one of ours, and else the home page's. */
    public static String localPath(String wanted) {
        return LOCAL_PATH.matcher(wanted).matches() ? wanted : "/";
    }

    /** Returns the digest by which the request's session is known, if it has a cookie. */
    public Optional<String> digest(HttpRequest<?> request) {
        return read(request, NAME).map(value -> new Secret(value).digest());
    }

    /** Hands the browser its session, and sends it on. */
    public MutableHttpResponse<String> enter(Secret session, String next) {
        return AccountPage.redirect(localPath(next)).cookie(cookie(NAME, session.value(), SignIn.SESSION_LIFETIME));
    }

    Cookie cleared() {
        return cookie(NAME, "", Duration.ZERO);
    }

    /** Makes any cookie of the sign-in, with the flags that all of them have. */
    public Cookie cookie(String name, String value, Duration lifetime) {
        return Cookie.of(prefixed(name), value)
                .path("/")
                .httpOnly(true)
                .secure(https)
                .sameSite(SameSite.Lax)
                .maxAge(lifetime);
    }

    public Optional<String> read(HttpRequest<?> request, String name) {
        return request.getCookies().findCookie(prefixed(name)).map(Cookie::getValue);
    }

    /** Browsers let no other host of the domain set a cookie with this prefix. */
    private String prefixed(String name) {
        return https ? "__Host-" + name : name;
    }
}
