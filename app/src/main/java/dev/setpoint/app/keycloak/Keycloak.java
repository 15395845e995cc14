package dev.setpoint.app.keycloak;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.app.settings.KeycloakSettings;
import dev.setpoint.domain.access.Actor;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.provider.IdentityProvider;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.security.oauth2.endpoint.authorization.request.AuthorizationRedirectHandler;
import io.micronaut.security.oauth2.endpoint.authorization.request.DefaultAuthorizationRedirectHandler;
import io.micronaut.security.oauth2.endpoint.token.response.OpenIdTokenResponse;
import io.micronaut.security.oauth2.grants.AuthorizationCodeGrant;
import io.micronaut.security.oauth2.grants.GrantType;
import java.net.URI;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Setpoint's side of OpenID Connect: the authorization code flow, renewal, sign-out and bearer tokens. It blocks. */
public final class Keycloak implements IdentityProvider {
    /** The property that switches this package's beans on. */
    public static final String ENABLED = "sign-in.keycloak";

    static final String START = "/sign-in/keycloak";
    static final String CALLBACK = START + "/callback";

    private static final Logger LOG = LoggerFactory.getLogger(Keycloak.class);

    private final AuthorizationRedirectHandler redirects = new DefaultAuthorizationRedirectHandler();
    private final Realm realm;
    private final TokenCheck check;
    private final String clientId;
    private final String callback;

    Keycloak(KeycloakSettings settings, Realm realm, URI publicUrl, Clock wall) {
        this.realm = realm;
        this.check = new TokenCheck(settings, new SigningKeys(realm::keys, wall), wall);
        this.clientId = settings.clientId();
        this.callback = publicUrl + CALLBACK;
    }

    /** Tells a JWT from Setpoint's own tokens, which have no dots. */
    public static boolean looksLikeItsToken(Secret bearer) {
        return bearer.value().chars().filter(character -> character == '.').count() == 2;
    }

    public Actor actorOf(Secret bearer) {
        return check.bearer(bearer.value());
    }

    @Override
    public Optional<Grant> renew(Secret refreshToken) {
        return realm.tokens(
                        Map.of("grant_type", GrantType.REFRESH_TOKEN.toString(), "refresh_token", refreshToken.value()))
                .flatMap(tokens -> renewed(tokens, refreshToken));
    }

    @Override
    public void end(Secret refreshToken) {
        realm.logOut(refreshToken);
    }

    /** Asks Keycloak first, so that nobody is sent to a server that is down. */
    MutableHttpResponse<?> redirect(SignInAttempt attempt) {
        return redirects.redirect(
                new CodeRequest(clientId, callback, attempt), realm.discover().getAuthorizationEndpoint());
    }

    Grant exchange(String code, SignInAttempt attempt) {
        AuthorizationCodeGrant grant = new AuthorizationCodeGrant();
        grant.setCode(code);
        grant.setCodeVerifier(attempt.pkce().getCodeVerifier());
        grant.setRedirectUri(callback);
        OpenIdTokenResponse tokens = realm.tokens(grant.toMap())
                .orElseThrow(() -> Problem.of(
                        Problem.Kind.UNAUTHENTICATED, "Keycloak's code has been used, or has expired. Sign in again."));
        Actor actor = check.signedIn(tokens.getIdToken(), tokens.getAccessToken(), attempt.nonce());
        String refreshToken = tokens.getRefreshToken();
        if (refreshToken == null) {
            throw Problem.of(
                    Problem.Kind.UPSTREAM,
                    "Keycloak gave no refresh token. Ask its admin to switch on \"Use refresh tokens\" for this client.");
        }
        return new Grant(actor, new Secret(refreshToken));
    }

    private Optional<Grant> renewed(OpenIdTokenResponse tokens, Secret former) {
        try {
            return Optional.of(new Grant(
                    check.issued(tokens.getAccessToken()),
                    new Secret(requireNonNullElse(tokens.getRefreshToken(), former.value()))));
        } catch (Problem problem) {
            if (problem.kind() == Problem.Kind.UNAVAILABLE) {
                throw problem;
            }
            LOG.warn("A session ends at its renewal. {}", problem.explanation());
            return Optional.empty();
        }
    }
}
