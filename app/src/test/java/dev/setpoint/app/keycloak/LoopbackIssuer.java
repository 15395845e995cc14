package dev.setpoint.app.keycloak;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jose.util.JSONObjectUtils;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.setpoint.domain.common.Secret;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** A realm on the test's clock. Like the shipped one, it wants PKCE, and takes each code and refresh token once. */
final class LoopbackIssuer implements AutoCloseable {
    static final String CLIENT = "setpoint";
    static final String SECRET = "a secret, with & and +";

    final List<ECKey> keys = new CopyOnWriteArrayList<>(List.of(newKey()));
    /** The groups of each user who is enabled. */
    final Map<String, List<String>> users = new ConcurrentHashMap<>();

    final List<String> calls = new CopyOnWriteArrayList<>();

    volatile boolean down;
    /** Every request waits for this. */
    volatile CompletableFuture<Boolean> gate = CompletableFuture.completedFuture(true);

    private final Map<String, Map<String, String>> requestsByCode = new ConcurrentHashMap<>();
    private final Map<String, String> usersByRefreshToken = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Supplier<Instant> clock;
    private final HttpServer server;

    LoopbackIssuer(Supplier<Instant> clock) throws IOException {
        this.clock = clock;
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(threads);
        server.createContext("/realms/test/", this::handle);
        server.start();
    }

    static ECKey newKey() {
        try {
            return new ECKeyGenerator(Curve.P_256).keyIDFromThumbprint(true).generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    static String signed(JWTClaimsSet.Builder claims, ECKey key) {
        try {
            SignedJWT token = new SignedJWT(
                    new JWSHeader.Builder(JWSAlgorithm.ES256)
                            .keyID(key.getKeyID())
                            .build(),
                    claims.build());
            token.sign(new ECDSASigner(key));
            return token.serialize();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/realms/test";
    }

    /** Returns the claims of an access token that lasts five minutes. */
    JWTClaimsSet.Builder claims(String user) {
        return new JWTClaimsSet.Builder()
                .issuer(url())
                .audience(CLIENT)
                .subject("id-of-" + user)
                .claim("exp", clock.get().plusSeconds(300).getEpochSecond())
                .claim("typ", "Bearer")
                .claim("azp", CLIENT)
                .claim("preferred_username", user)
                .claim("groups", users.get(user));
    }

    /** Signs with the newest key. */
    String signed(JWTClaimsSet.Builder claims) {
        return signed(claims, keys.get(keys.size() - 1));
    }

    /** Plays the realm's sign-in page, and returns the address that it sends the browser back to. */
    String authorize(String address, String user) {
        Map<String, String> request = fields(URI.create(address).getRawQuery());
        assertThat(address).startsWith(url() + "/auth?");
        assertThat(request)
                .containsAllEntriesOf(Map.of(
                        "client_id",
                        CLIENT,
                        "response_type",
                        "code",
                        "scope",
                        "openid",
                        "code_challenge_method",
                        "S256"));
        request.put("user", user);
        String code = UUID.randomUUID().toString();
        requestsByCode.put(code, request);
        return request.get("redirect_uri") + "?state=" + request.get("state") + "&code=" + code;
    }

    boolean hasSession(String user) {
        return usersByRefreshToken.containsValue(user);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdown();
    }

    private void handle(HttpExchange exchange) throws IOException {
        String endpoint = exchange.getRequestURI().getPath().replaceFirst(".*/", "");
        Map<String, String> form = fields(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        calls.add(endpoint);
        gate.join();
        if (down) {
            answer(exchange, 503, Map.of());
        } else if (endpoint.equals("openid-configuration")) {
            answer(
                    exchange,
                    200,
                    Map.of(
                            "issuer",
                            url(),
                            "authorization_endpoint",
                            url() + "/auth",
                            "token_endpoint",
                            url() + "/token",
                            "jwks_uri",
                            url() + "/certs",
                            "end_session_endpoint",
                            url() + "/logout"));
        } else if (endpoint.equals("certs")) {
            answer(exchange, 200, new JWKSet(List.<JWK>copyOf(keys)).toJSONObject());
        } else if (!CLIENT.equals(form.get("client_id")) || !SECRET.equals(form.get("client_secret"))) {
            answer(exchange, 401, Map.of("error", "invalid_client"));
        } else if (endpoint.equals("logout")) {
            usersByRefreshToken.remove(form.get("refresh_token"));
            answer(exchange, 200, Map.of());
        } else {
            Optional<Map<String, String>> tokens =
                    form.get("grant_type").equals("refresh_token") ? refresh(form) : redeem(form);
            answer(exchange, tokens.isPresent() ? 200 : 400, tokens.orElse(Map.of("error", "invalid_grant")));
        }
    }

    private Optional<Map<String, String>> redeem(Map<String, String> form) {
        String challenge = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(HexFormat.of().parseHex(new Secret(form.get("code_verifier")).digest()));
        return Optional.ofNullable(requestsByCode.remove(form.get("code")))
                .filter(request -> challenge.equals(request.get("code_challenge"))
                        && request.get("redirect_uri").equals(form.get("redirect_uri")))
                .map(request -> tokens(request.get("user"), request.get("nonce")));
    }

    private Optional<Map<String, String>> refresh(Map<String, String> form) {
        return Optional.ofNullable(usersByRefreshToken.remove(form.get("refresh_token")))
                .filter(users::containsKey)
                .map(user -> tokens(user, null));
    }

    private Map<String, String> tokens(String user, String nonce) {
        String refreshToken = UUID.randomUUID().toString();
        usersByRefreshToken.put(refreshToken, user);
        return Map.of(
                "token_type",
                "Bearer",
                "access_token",
                signed(claims(user)),
                "id_token",
                signed(claims(user).claim("typ", "ID").claim("nonce", nonce)),
                "refresh_token",
                refreshToken);
    }

    private static Map<String, String> fields(String encoded) {
        Map<String, String> fields = new HashMap<>();
        new QueryStringDecoder(encoded, false).parameters().forEach((name, values) -> fields.put(name, values.get(0)));
        return fields;
    }

    private static void answer(HttpExchange exchange, int status, Map<String, ?> json) throws IOException {
        byte[] body = JSONObjectUtils.toJSONString(json).getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }
}
