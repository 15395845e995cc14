package dev.setpoint.domain.notification;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.notice.Destination;
import dev.setpoint.domain.notice.Endpoint;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A destination's secrets as they are entered. One that is null stays as it is, and one that is empty is removed. */
public record EndpointForm(
        @Nullable Secret url,
        @Nullable Secret signingSecret,
        @Nullable Secret authorization) {
    public static final EndpointForm UNCHANGED = new EndpointForm(null, null, null);
    public static final int MIN_SIGNING_SECRET = 16;

    private static final Secret DATACAKE = new Secret("https://api.datacake.co");
    private static final int MAX_LENGTH = 2000;
    private static final int MAX_PORT = 65_535;

    Endpoint applyTo(Optional<Endpoint> stored, Destination.Kind kind) {
        Secret address = merged("url", url, stored.map(Endpoint::url))
                .or(() -> Optional.of(DATACAKE).filter(unused -> kind == Destination.Kind.DATACAKE))
                .orElseThrow(() -> Problem.invalid("url", "Give the address to post to."));
        if (parse(address).getRawQuery() != null && kind == Destination.Kind.DATACAKE) {
            throw Problem.invalid("url", "Give the address of Datacake's API alone, such as " + DATACAKE.value() + ".");
        }
        Optional<Secret> storedAuthorization = stored.map(Endpoint::authorization);
        if (authorization == null
                && storedAuthorization.isPresent()
                && !stored.orElseThrow().url().equals(address)) {
            throw Problem.invalid("authorization", "Enter this again: a stored token is never sent to a new address.");
        }
        Optional<Secret> token = merged("authorization", authorization, storedAuthorization);
        if (token.isEmpty() && kind == Destination.Kind.DATACAKE) {
            throw Problem.invalid("authorization", "Give a Datacake API token that may record measurements.");
        }
        Optional<Secret> key = merged("signingSecret", signingSecret, stored.map(Endpoint::signingSecret));
        if (key.map(secret -> secret.value().length() < MIN_SIGNING_SECRET).orElse(kind == Destination.Kind.WEBHOOK)) {
            throw Problem.invalid(
                    "signingSecret",
                    "Give at least " + MIN_SIGNING_SECRET + " characters. Make a secret with: openssl rand -hex 32");
        }
        return new Endpoint(address, key.orElse(null), token.orElse(null));
    }

    static String hostOf(Endpoint endpoint) {
        return parse(endpoint.url()).getHost();
    }

    private static Optional<Secret> merged(String field, @Nullable Secret entered, Optional<Secret> stored) {
        if (entered == null) {
            return stored;
        }
        if (entered.value().isBlank()) {
            return Optional.empty();
        }
        String text = Text.line(field, entered.value(), MAX_LENGTH);
        if (text.chars().anyMatch(letter -> letter > '~')) {
            throw Problem.invalid(field, "Use only ASCII characters.");
        }
        return Optional.of(new Secret(text));
    }

    /** No refusal repeats the address, since it may hold a key. */
    private static URI parse(Secret address) {
        URI url;
        try {
            url = new URI(address.value());
        } catch (URISyntaxException malformed) {
            throw notAnAddress();
        }
        if (!String.valueOf(url.getScheme()).matches("(?i)https?")
                || url.getHost() == null
                || url.getPort() == 0
                || url.getPort() > MAX_PORT
                || url.getRawFragment() != null) {
            throw notAnAddress();
        }
        if (url.getRawUserInfo() != null) {
            throw Problem.invalid(
                    "url", "Leave the user and password out of the address, and give them as the authorization.");
        }
        return url;
    }

    private static Problem notAnAddress() {
        return Problem.invalid("url", "This is not a web address. Write it like https://example.com/hook.");
    }
}
