package dev.setpoint.app.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.setpoint.domain.common.Secret;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The realm and the client through which people sign in.
 *
 * @param issuer as the realm's tokens name it, without a trailing slash
 */
public record KeycloakSettings(String issuer, String clientId, Secret clientSecret) {
    private static final String PREFIX = "SETPOINT_KEYCLOAK_";
    private static final String FILE = PREFIX + "JSON";
    private static final int MAX_FILE_BYTES = 64 * 1024;
    private static final Pattern ISSUER = Pattern.compile(
            "https?://([A-Za-z0-9.-]+|\\[[0-9A-Fa-f:]+])(:\\d{1,5})?(/([\\w.~-]|%\\p{XDigit}{2}){1,200}){0,10}");

    /** Returns empty if nothing is set. A variable beats the file, so that the secret can be kept out of it. */
    static Optional<KeycloakSettings> from(Function<String, Optional<String>> variable) {
        if (Stream.of("ISSUER", "CLIENT_ID", "CLIENT_SECRET", "JSON")
                .allMatch(name -> variable.apply(PREFIX + name).isEmpty())) {
            return Optional.empty();
        }
        JsonNode file = variable.apply(FILE).map(KeycloakSettings::read).orElse(MissingNode.getInstance());
        String issuer = required(variable, "ISSUER", issuerIn(file), "auth-server-url and realm")
                .replaceFirst("/$", "");
        if (!ISSUER.matcher(issuer).matches()) {
            throw new StartupException(PREFIX + "ISSUER, or the one in " + FILE
                    + ", must be an address such as https://keycloak.example.com/realms/setpoint.");
        }
        return Optional.of(new KeycloakSettings(
                issuer,
                required(variable, "CLIENT_ID", text(file.path("resource")), "resource"),
                new Secret(required(
                        variable,
                        "CLIENT_SECRET",
                        text(file.at("/credentials/secret")),
                        "credentials.secret (switch on the client's authentication)"))));
    }

    private static String required(
            Function<String, Optional<String>> variable, String name, Optional<String> inFile, String member) {
        return variable.apply(PREFIX + name)
                .or(() -> inFile)
                .orElseThrow(() -> new StartupException("Keycloak needs " + PREFIX + name + ", or " + FILE
                        + " naming a keycloak.json with " + member + "."));
    }

    private static Optional<String> issuerIn(JsonNode file) {
        return text(file.path("auth-server-url"))
                .flatMap(server -> text(file.path("realm"))
                        .map(realm -> server.replaceFirst("/$", "") + "/realms/"
                                + URLEncoder.encode(realm, UTF_8).replace("+", "%20")));
    }

    private static Optional<String> text(JsonNode member) {
        return Optional.ofNullable(member.textValue()).filter(value -> !value.isBlank());
    }

    private static JsonNode read(String path) {
        try (InputStream file = Files.newInputStream(Path.of(path))) {
            return new ObjectMapper().readTree(file.readNBytes(MAX_FILE_BYTES));
        } catch (JsonProcessingException e) {
            // Jackson's own message quotes the file, which holds the secret.
            throw new StartupException(FILE
                    + " names a file that is not JSON of at most 64 KB. Download the client's adapter config again.");
        } catch (IOException | InvalidPathException e) {
            throw new StartupException(FILE + " must be the path of a keycloak.json that Setpoint can read.", e);
        }
    }
}
