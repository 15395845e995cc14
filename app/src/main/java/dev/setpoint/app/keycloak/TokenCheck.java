package dev.setpoint.app.keycloak;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import dev.setpoint.app.settings.KeycloakSettings;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.provider.GroupRoles;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the realm's tokens, and reads who they stand for. A refusal says which check failed. */
final class TokenCheck {
    static final String PLATFORM_ROLE = "setpoint-admin";

    private static final Duration CLOCK_SKEW = Duration.ofSeconds(30);

    private final KeycloakSettings settings;
    private final SigningKeys keys;
    private final Clock wall;

    TokenCheck(KeycloakSettings settings, SigningKeys keys, Clock wall) {
        this.settings = settings;
        this.keys = keys;
        this.wall = wall;
    }

    /** Checks an access token that a caller of the API presents. */
    Actor bearer(String token) {
        JWTClaimsSet claims = verified(token, "Bearer", false);
        require(
                claims.getAudience().contains(settings.clientId()),
                "its audience lacks " + settings.clientId() + ". Give its client an audience mapper");
        return actor(claims);
    }

    /** Checks an access token that Keycloak has just given to Setpoint. */
    Actor issued(String token) {
        return actor(ours(token, "Bearer"));
    }

    /** Checks the tokens that an authorization code was exchanged for. */
    Actor signedIn(String idToken, String accessToken, String nonce) {
        JWTClaimsSet identity = ours(idToken, "ID");
        JWTClaimsSet access = ours(accessToken, "Bearer");
        require(identity.getAudience().contains(settings.clientId()), "it is meant for another client");
        require(nonce.equals(identity.getClaim("nonce")), "it belongs to another sign-in");
        require(
                identity.getSubject() != null && identity.getSubject().equals(access.getSubject()),
                "it does not name its user");
        return actor(access);
    }

    private JWTClaimsSet ours(String token, String type) {
        JWTClaimsSet claims = verified(token, type, true);
        require(settings.clientId().equals(claims.getClaim("azp")), "it was issued to another client");
        return claims;
    }

    private JWTClaimsSet verified(String token, String type, boolean fromKeycloak) {
        JWTClaimsSet claims = signed(token, fromKeycloak);
        Instant now = wall.instant();
        Date expiry = claims.getExpirationTime();
        Date start = claims.getNotBeforeTime();
        require(settings.issuer().equals(claims.getIssuer()), "its issuer is not " + settings.issuer());
        require(expiry != null && expiry.toInstant().plus(CLOCK_SKEW).isAfter(now), "it has expired");
        require(start == null || !start.toInstant().minus(CLOCK_SKEW).isAfter(now), "it is not valid yet");
        // An ID token has the same issuer, audience and signature as an access token.
        require(type.equals(claims.getClaim("typ")), "it is not of the type " + type);
        return claims;
    }

    /** Only public-key signatures count: no unsigned token, and no public key taken for a shared secret. */
    private JWTClaimsSet signed(String token, boolean fromKeycloak) {
        var processor = new DefaultJWTProcessor<SecurityContext>();
        processor.setJWSTypeVerifier(
                new DefaultJOSEObjectTypeVerifier<>(JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), null));
        processor.setJWSKeySelector(new JWSVerificationKeySelector<>(
                JWSAlgorithm.Family.SIGNATURE, (selector, context) -> keys.select(selector, fromKeycloak)));
        // Its own check of the claims would read the system clock.
        processor.setJWTClaimsSetVerifier(null);
        try {
            return processor.process(token, null);
        } catch (Problem unavailable) {
            throw unavailable;
        } catch (ParseException | BadJOSEException | JOSEException | RuntimeException e) {
            throw refusal("it is not signed with a key of the realm");
        }
    }

    private static Actor actor(JWTClaimsSet claims) {
        Object name = claims.getClaim("preferred_username") instanceof String username ? username : claims.getSubject();
        require(name != null, "it does not name its user");
        boolean platform = claims.getClaim("realm_access") instanceof Map<?, ?> access
                && texts(access.get("roles")).contains(PLATFORM_ROLE);
        return new Actor(Text.note("keycloak:" + name), platform, GroupRoles.of(texts(claims.getClaim("groups"))));
    }

    private static List<String> texts(@Nullable Object claim) {
        return claim instanceof List<?> items
                ? items.stream()
                        .filter(String.class::isInstance)
                        .map(String.class::cast)
                        .toList()
                : List.of();
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw refusal(otherwise);
        }
    }

    private static Problem refusal(String reason) {
        return Problem.of(Problem.Kind.UNAUTHENTICATED, "The Keycloak token is refused: " + reason + ".");
    }
}
