package dev.setpoint.app.keycloak;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.setpoint.domain.common.Secret;
import io.micronaut.security.oauth2.endpoint.authorization.pkce.Pkce;
import io.micronaut.security.oauth2.endpoint.authorization.pkce.S256PkceGenerator;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;

/**
 * One browser's trip to Keycloak and back. State, nonce and PKCE verifier all follow from one secret in a cookie, so the
 * server keeps nothing for a stranger, and each tab has an attempt of its own.
 *
 * @param next the page to open afterwards
 */
record SignInAttempt(Secret secret, String next) {
    static final Duration LIFETIME = Duration.ofMinutes(15);

    static SignInAttempt leadingTo(String next) {
        return new SignInAttempt(Secret.generate(""), next);
    }

    /** Returns empty unless the cookie is that of the attempt which the state names. */
    static Optional<SignInAttempt> resume(String cookieValue, String state) {
        String[] parts = cookieValue.split("\\.", 2);
        if (parts.length < 2) {
            return Optional.empty();
        }
        try {
            return Optional.of(new SignInAttempt(
                            new Secret(parts[0]),
                            new String(Base64.getUrlDecoder().decode(parts[1]), UTF_8)))
                    .filter(attempt -> attempt.derived("state").hasDigest(state));
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    static String cookieName(String state) {
        return "setpoint_attempt_" + new Secret(state).digest().substring(0, 8);
    }

    String cookieValue() {
        return secret.value() + "." + Base64.getUrlEncoder().withoutPadding().encodeToString(next.getBytes(UTF_8));
    }

    String state() {
        return derived("state").digest();
    }

    String nonce() {
        return derived("nonce").digest();
    }

    Pkce pkce() {
        String verifier = derived("verifier").digest();
        return new Pkce(S256PkceGenerator.CODE_CHALLENGE_METHOD_S256, S256PkceGenerator.hash(verifier), verifier);
    }

    private Secret derived(String purpose) {
        return new Secret(purpose + ":" + secret.value());
    }
}
