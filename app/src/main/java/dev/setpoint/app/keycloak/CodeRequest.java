package dev.setpoint.app.keycloak;

import io.micronaut.http.MutableHttpResponse;
import io.micronaut.security.oauth2.endpoint.authorization.pkce.PkceChallenge;
import io.micronaut.security.oauth2.endpoint.authorization.request.Display;
import io.micronaut.security.oauth2.endpoint.authorization.request.OpenIdAuthorizationRequest;
import io.micronaut.security.oauth2.endpoint.authorization.request.Prompt;
import io.micronaut.security.oauth2.endpoint.authorization.request.ResponseType;
import java.util.List;
import java.util.Optional;

/** An attempt's request for an authorization code, as Micronaut Security wants it described. */
record CodeRequest(String clientId, String callback, SignInAttempt attempt) implements OpenIdAuthorizationRequest {
    @Override
    public List<String> getScopes() {
        return List.of("openid");
    }

    @Override
    public String getClientId() {
        return clientId;
    }

    @Override
    public String getResponseType() {
        return ResponseType.CODE.toString();
    }

    @Override
    public Optional<String> getRedirectUri() {
        return Optional.of(callback);
    }

    @Override
    public Optional<String> getState(MutableHttpResponse<?> response) {
        return Optional.of(attempt.state());
    }

    @Override
    public Optional<String> getNonce(MutableHttpResponse response) {
        return Optional.of(attempt.nonce());
    }

    @Override
    public Optional<PkceChallenge> getPkceChallenge(MutableHttpResponse<?> response) {
        return Optional.of(attempt.pkce());
    }

    @Override
    public Optional<String> getLoginHint() {
        return Optional.empty();
    }

    @Override
    public Optional<String> getIdTokenHint() {
        return Optional.empty();
    }

    @Override
    public Optional<String> getResponseMode() {
        return Optional.empty();
    }

    @Override
    public Optional<Display> getDisplay() {
        return Optional.empty();
    }

    @Override
    public Optional<Prompt> getPrompt() {
        return Optional.empty();
    }

    @Override
    public Optional<Integer> getMaxAge() {
        return Optional.empty();
    }

    @Override
    public Optional<List<String>> getUiLocales() {
        return Optional.empty();
    }

    @Override
    public Optional<List<String>> getAcrValues() {
        return Optional.empty();
    }
}
