package dev.setpoint.domain.account;

import dev.setpoint.domain.common.Problem;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** Limits guesses at one account's password. */
final class SignInThrottle {
    private static final int MAX_TRIES = 10;
    private static final Duration WINDOW = Duration.ofMinutes(5);

    private final Map<String, Tries> byUsername = new HashMap<>();

    private record Tries(int count, Instant until) {}

    /** Counts a try before the password is checked, so that parallel guesses count too. */
    synchronized void admit(String username, Instant now) {
        byUsername.values().removeIf(tries -> !tries.until().isAfter(now));
        Tries tries = byUsername.merge(
                username, new Tries(1, now.plus(WINDOW)), (old, fresh) -> new Tries(old.count() + 1, old.until()));
        if (tries.count() > MAX_TRIES) {
            throw Problem.of(
                    Problem.Kind.TOO_MANY, "Too many wrong passwords for this name. Try again in five minutes.");
        }
    }

    synchronized void succeeded(String username) {
        byUsername.remove(username);
    }
}
