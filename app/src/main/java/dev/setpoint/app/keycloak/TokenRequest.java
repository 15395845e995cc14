package dev.setpoint.app.keycloak;

import io.micronaut.core.type.Argument;
import io.micronaut.http.MediaType;
import io.micronaut.security.oauth2.configuration.OauthClientConfiguration;
import io.micronaut.security.oauth2.endpoint.AuthenticationMethods;
import io.micronaut.security.oauth2.endpoint.DefaultSecureEndpoint;
import io.micronaut.security.oauth2.endpoint.token.request.context.AbstractTokenRequestContext;
import io.micronaut.security.oauth2.endpoint.token.response.OpenIdTokenResponse;
import io.micronaut.security.oauth2.grants.SecureGrantMap;
import java.util.Map;
import java.util.Set;

/** A grant for the token endpoint. Micronaut Security adds the client's credentials. */
final class TokenRequest extends AbstractTokenRequestContext<Map<String, String>, OpenIdTokenResponse> {
    private final Map<String, String> grant = new SecureGrantMap();

    TokenRequest(String endpoint, OauthClientConfiguration client, Map<String, String> grant) {
        super(
                MediaType.APPLICATION_FORM_URLENCODED_TYPE,
                new DefaultSecureEndpoint(endpoint, Set.of(AuthenticationMethods.CLIENT_SECRET_POST)),
                client);
        this.grant.putAll(grant);
    }

    @Override
    public Map<String, String> getGrant() {
        return grant;
    }

    @Override
    public Argument<OpenIdTokenResponse> getResponseType() {
        return Argument.of(OpenIdTokenResponse.class);
    }

    @Override
    public Argument<?> getErrorResponseType() {
        return Argument.STRING;
    }
}
