package dev.setpoint.app.http;

import dev.setpoint.domain.common.Secret;
import io.micronaut.http.HttpRequest;
import java.util.Optional;

/** The secret in an {@code Authorization: Bearer} header. */
public final class Bearer {
    private static final String SCHEME = "Bearer ";

    private Bearer() {}

    public static Optional<Secret> of(HttpRequest<?> request) {
        return request.getHeaders()
                .getAuthorization()
                .filter(header -> header.regionMatches(true, 0, SCHEME, 0, SCHEME.length()))
                .map(header -> new Secret(header.substring(SCHEME.length()).strip()));
    }
}
