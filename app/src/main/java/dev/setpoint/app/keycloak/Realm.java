package dev.setpoint.app.keycloak;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.jwk.JWKSet;
import dev.setpoint.app.settings.KeycloakSettings;
import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import io.micronaut.context.BeanContext;
import io.micronaut.core.type.Argument;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.client.DefaultHttpClientConfiguration;
import io.micronaut.http.client.HttpClient;
import io.micronaut.http.client.HttpClientConfiguration;
import io.micronaut.http.client.LoadBalancer;
import io.micronaut.http.client.exceptions.HttpClientResponseException;
import io.micronaut.security.oauth2.client.DefaultOpenIdProviderMetadata;
import io.micronaut.security.oauth2.client.OpenIdProviderMetadata;
import io.micronaut.security.oauth2.configuration.OauthClientConfigurationProperties;
import io.micronaut.security.oauth2.endpoint.token.request.DefaultTokenEndpointClient;
import io.micronaut.security.oauth2.endpoint.token.request.TokenEndpointClient;
import io.micronaut.security.oauth2.endpoint.token.response.OpenIdTokenResponse;
import java.text.ParseException;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import reactor.core.publisher.Mono;

/** The calls to Keycloak. None is made before it is needed, so Setpoint starts and recovers whatever Keycloak does. */
final class Realm implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Realm.class);
    private static final Duration TIMEOUT = Duration.ofSeconds(8);
    private static final int MAX_ANSWER_BYTES = 1 << 20;
    private static final Pattern INVALID_GRANT = Pattern.compile("\"error\"\\s*:\\s*\"invalid_grant\"");

    private final KeycloakSettings settings;
    private final OauthClientConfigurationProperties client = new OauthClientConfigurationProperties("keycloak");
    private final HttpClient http;
    private final TokenEndpointClient tokenEndpoint;
    private final Outages outages;
    private volatile @Nullable OpenIdProviderMetadata metadata;

    Realm(KeycloakSettings settings, BeanContext beans, Clock wall) {
        this.settings = settings;
        this.outages = new Outages(wall);
        client.setClientId(settings.clientId());
        client.setClientSecret(settings.clientSecret().value());

        HttpClientConfiguration configuration = new DefaultHttpClientConfiguration();
        configuration.setConnectTimeout(TIMEOUT);
        configuration.setReadTimeout(TIMEOUT);
        configuration.setFollowRedirects(false);
        configuration.setMaxContentLength(MAX_ANSWER_BYTES);
        http = beans.createBean(HttpClient.class, LoadBalancer.empty(), configuration);
        tokenEndpoint = new DefaultTokenEndpointClient(beans, configuration) {
            @Override
            protected HttpClient getClient(String providerName) {
                return http;
            }
        };
    }

    /** Asks for the realm's endpoints, which also shows that it is up. */
    OpenIdProviderMetadata discover() {
        String address = settings.issuer() + "/.well-known/openid-configuration";
        OpenIdProviderMetadata found = get(address, DefaultOpenIdProviderMetadata.class);
        if (!settings.issuer().equals(found.getIssuer())) {
            throw outages.began(address + " names the issuer " + found.getIssuer()
                    + ". Configure that one, or change Keycloak's hostname.");
        }
        outages.ended();
        metadata = found;
        return found;
    }

    JWKSet keys() {
        String address = endpoints().getJwksUri();
        try {
            JWKSet keys = JWKSet.parse(get(address, String.class));
            outages.ended();
            return keys;
        } catch (ParseException e) {
            throw outages.began(address + " does not hold a set of keys.");
        }
    }

    /** Returns empty if Keycloak refuses the code or the refresh token. */
    Optional<OpenIdTokenResponse> tokens(Map<String, String> grant) {
        String address = endpoints().getTokenEndpoint();
        return present(address, () -> tokenEndpoint.sendRequest(new TokenRequest(address, client, grant)));
    }

    /** Ends a user's whole session. Unlike a redirect, this needs no browser, and a failure is seen. */
    void logOut(Secret refreshToken) {
        String address = endpoints().getEndSessionEndpoint();
        Map<String, String> form = Map.of(
                "client_id",
                settings.clientId(),
                "client_secret",
                settings.clientSecret().value(),
                "refresh_token",
                refreshToken.value());
        // A token that is refused has no session left to end.
        var unused = present(
                String.valueOf(address),
                () -> http.exchange(
                        HttpRequest.POST(address, form).contentType(MediaType.APPLICATION_FORM_URLENCODED_TYPE),
                        Argument.STRING,
                        Argument.STRING));
    }

    @Override
    public void close() {
        http.close();
    }

    private OpenIdProviderMetadata endpoints() {
        OpenIdProviderMetadata known = metadata;
        return known == null ? discover() : known;
    }

    private <T> T get(String address, Class<T> type) {
        outages.requireNone();
        try {
            return await(http.retrieve(HttpRequest.GET(address), type));
        } catch (RuntimeException e) {
            throw failed(address, e);
        }
    }

    private <T> Optional<T> present(String address, Supplier<Publisher<T>> call) {
        outages.requireNone();
        try {
            T answer = await(call.get());
            outages.ended();
            return Optional.of(answer);
        } catch (HttpClientResponseException e) {
            int status = e.getResponse().code();
            if (INVALID_GRANT
                    .matcher(e.getResponse().getBody(String.class).orElse(""))
                    .find()) {
                return Optional.empty();
            }
            if (status == HttpStatus.BAD_REQUEST.getCode() || status == HttpStatus.INTERNAL_SERVER_ERROR.getCode()) {
                // A stranger's made-up code could cause these, and must not pause everyone's calls.
                LOG.warn("{} answered HTTP {}. Keycloak's own log has the cause.", address, status);
                throw Outages.unavailable();
            }
            throw failed(address, e);
        } catch (RuntimeException e) {
            throw failed(address, e);
        }
    }

    /** An exception's own message is left out, since it can quote an answer that holds tokens. */
    private Problem failed(String address, RuntimeException failure) {
        if (failure instanceof HttpClientResponseException answered) {
            int status = answered.getResponse().code();
            String remedy = status == HttpStatus.UNAUTHORIZED.getCode()
                    ? "the client's id and secret"
                    : "that it is running, and the issuer's address";
            return outages.began(address + " answered HTTP " + status + ". Check " + remedy + ".");
        }
        Throwable cause = requireNonNullElse(failure.getCause(), failure);
        return outages.began(address + " gave no answer (" + cause.getClass().getSimpleName() + ").");
    }

    private static <T> T await(Publisher<T> call) {
        return requireNonNull(Mono.from(call).block(TIMEOUT));
    }
}
