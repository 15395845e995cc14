package dev.setpoint.app.keycloak;

import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSelector;
import com.nimbusds.jose.jwk.JWKSet;
import dev.setpoint.domain.common.Problem;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;

/** The realm's public keys. A new key is fetched when a token first names it, and a withdrawn one is soon forgotten. */
final class SigningKeys {
    private static final Duration FRESH_FOR = Duration.ofMinutes(1);
    /** Anyone can make up a key's id, so such ids cause no more than one call in this time. */
    private static final Duration SEARCH_PAUSE = Duration.ofSeconds(10);

    private final Supplier<JWKSet> realm;
    private final Clock wall;
    private JWKSet keys = new JWKSet();
    private Instant freshUntil = Instant.MIN;
    private Instant nextSearch = Instant.MIN;

    SigningKeys(Supplier<JWKSet> realm, Clock wall) {
        this.realm = realm;
        this.wall = wall;
    }

    /**
     * Returns the keys that fit a token. While Keycloak is down, those that are known stay in use.
     *
     * @param fromKeycloak whether the token came straight from Keycloak, and not from a caller
     */
    synchronized List<JWK> select(JWKSelector selector, boolean fromKeycloak) {
        Instant now = wall.instant();
        boolean isKnown = !selector.select(keys).isEmpty();
        boolean isStale = !now.isBefore(freshUntil);
        if (isStale || (!isKnown && (fromKeycloak || !now.isBefore(nextSearch)))) {
            try {
                keys = realm.get();
            } catch (Problem unavailable) {
                if (!isKnown) {
                    throw unavailable;
                }
                return selector.select(keys);
            }
            freshUntil = now.plus(FRESH_FOR);
            if (selector.select(keys).isEmpty()) {
                nextSearch = now.plus(SEARCH_PAUSE);
            }
        }
        return selector.select(keys);
    }
}
