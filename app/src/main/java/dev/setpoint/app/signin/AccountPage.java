package dev.setpoint.app.signin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The page that asks for a name and a password. It is plain HTML, so that nobody gets a Vaadin session for free. */
record AccountPage(String action, String title, String lead, String button, String passwordKind, String carriedName) {
    static final AccountPage SIGN_IN = new AccountPage(
            "/sign-in",
            "Sign in",
            "On a first start, use what Setpoint printed in its terminal.",
            "Sign in",
            "current-password",
            "next");
    static final AccountPage SET_UP = new AccountPage(
            "/setup",
            "Create the first account",
            "It administers this installation. Use a password of at least 10 characters.",
            "Create account",
            "new-password",
            "token");

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
    private static final String TEMPLATE = template();

    /** Renders the page. {@code carried} comes back with the form, under {@code carriedName}. */
    MutableHttpResponse<String> render(HttpStatus status, String carried, String username, String error) {
        Map<String, String> texts = Map.of(
                "action",
                action,
                "title",
                title,
                "lead",
                lead,
                "button",
                button,
                "passwordKind",
                passwordKind,
                "carriedName",
                carriedName,
                "carried",
                carried,
                "username",
                username,
                "error",
                error);
        String html = PLACEHOLDER
                .matcher(TEMPLATE)
                .replaceAll(name -> Matcher.quoteReplacement(escape(texts.getOrDefault(name.group(1), ""))));
        return HttpResponse.status(status)
                .contentType("text/html; charset=utf-8")
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .header(
                        "Content-Security-Policy",
                        "default-src 'none'; img-src 'self'; style-src 'unsafe-inline'; form-action 'self'")
                .body(html);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    private static String template() {
        try (InputStream page = requireNonNull(AccountPage.class.getResourceAsStream("page.html"))) {
            return new String(page.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
