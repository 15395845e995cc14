package dev.setpoint.app.http;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/** Reads the ids that Setpoint gives out. */
public final class Ids {
    private static final Pattern FORM = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private Ids() {}

    public static Optional<UUID> tryParse(String text) {
        return Optional.of(text).filter(FORM.asMatchPredicate()).map(UUID::fromString);
    }

    /** Reads an id in an address, where one that cannot exist is simply not found. */
    public static UUID inAddress(String what, String text) {
        return tryParse(text).orElseThrow(() -> Problem.notFound(what + " " + Text.quoted(text)));
    }

    public static UUID parse(String field, String text) {
        return tryParse(text)
                .orElseThrow(() -> Problem.invalid(
                        field, Text.quoted(text) + " is not an id. Give the id that Setpoint answered with."));
    }
}
