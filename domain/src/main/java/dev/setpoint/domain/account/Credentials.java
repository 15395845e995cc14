package dev.setpoint.domain.account;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The rules for user names and passwords. */
final class Credentials {
    private static final int MIN_PASSWORD = 10;
    private static final int MAX_PASSWORD = 200;
    private static final Pattern USERNAME = Pattern.compile("[a-z0-9][a-z0-9._@+-]{0,119}");

    private Credentials() {}

    static Optional<String> tryUsername(String given) {
        return Optional.of(given.strip().toLowerCase(Locale.ROOT)).filter(USERNAME.asMatchPredicate());
    }

    static String username(String given) {
        return tryUsername(given)
                .orElseThrow(() -> Problem.invalid(
                        "username",
                        "Use up to 120 letters, digits and the signs . _ @ + -, such as an e-mail address."));
    }

    static Secret password(Secret given) {
        int length = given.value().length();
        if (length < MIN_PASSWORD || length > MAX_PASSWORD) {
            throw Problem.invalid(
                    "password", "Use a password of " + MIN_PASSWORD + " to " + MAX_PASSWORD + " characters.");
        }
        return given;
    }
}
