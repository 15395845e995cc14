package dev.setpoint.domain.importing;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A column of a file, and what is made of it.
 *
 * @param index from 0
 * @param example one of its first values; empty if it is secret
 * @param secret it holds keys or passwords, and so is never read
 */
public record Column(int index, String title, Use use, String example, boolean secret) {
    private static final Pattern TAG_PREFIX = Pattern.compile("(?i)tags?\\s*:\\s*(?=\\S)");

    /** Tells whether its title is of the form {@code tag:key}, whose key and values are taken to the letter. */
    boolean isLiteral() {
        return TAG_PREFIX.matcher(title).lookingAt();
    }

    public String tagKey() {
        return isLiteral()
                ? TAG_PREFIX.matcher(title).replaceFirst("")
                : title.toLowerCase(Locale.ROOT).replaceAll("[:\\h]+", " ").strip();
    }

    Column as(Use other) {
        return new Column(index, title, other, example, secret);
    }
}
