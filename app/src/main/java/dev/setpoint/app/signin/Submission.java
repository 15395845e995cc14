package dev.setpoint.app.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Secret;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;

/** A form as it was sent, and who sent it. */
final class Submission {
    private final Map<String, List<String>> fields;
    private final InetAddress client;

    Submission(byte[] body, InetAddress client) {
        try {
            this.fields = new QueryStringDecoder(new String(body, UTF_8), false).parameters();
        } catch (IllegalArgumentException badEncoding) {
            throw Problem.of(Problem.Kind.MALFORMED, "The form is not URL-encoded.");
        }
        this.client = client;
    }

    InetAddress client() {
        return client;
    }

    String text(String name) {
        return fields.getOrDefault(name, List.of("")).get(0);
    }

    Secret secret(String name) {
        return new Secret(text(name));
    }

    Secret repeatedPassword() {
        if (!text("password").equals(text("repeat"))) {
            throw Problem.invalid("repeat", "The two new passwords differ. Type them again.");
        }
        return secret("password");
    }
}
