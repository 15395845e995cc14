package dev.setpoint.app.signin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A piece of a page. Text can enter it only through {@link #fill}, which escapes it. */
record Html(String markup) {
    static final Html NOTHING = new Html("");

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    static Html resource(String name) {
        try (InputStream page = requireNonNull(Html.class.getResourceAsStream(name))) {
            return new Html(new String(page.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Replaces each {@code {name}} with its value, which is text unless it is {@code Html}. */
    Html fill(Map<String, Object> values) {
        return new Html(PLACEHOLDER.matcher(markup).replaceAll(name -> {
            Object value = requireNonNull(values.get(name.group(1)), name.group());
            return Matcher.quoteReplacement(value instanceof Html html ? html.markup : escape(value.toString()));
        }));
    }

    Html then(Html next) {
        return new Html(markup + next.markup);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
