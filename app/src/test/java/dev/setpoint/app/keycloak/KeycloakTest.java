package dev.setpoint.app.keycloak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import dev.setpoint.app.rig.Answer;
import dev.setpoint.app.rig.Browser;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Environments;
import dev.setpoint.app.rig.Events;
import dev.setpoint.app.rig.Rig;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What depends on time or on a failure. {@code KeycloakIT} shows that the real server behaves as this issuer does. */
class KeycloakTest {
    private static LoopbackIssuer issuer;
    private static Rig rig;

    private Customer customer;
    private String user;

    @BeforeAll
    static void start(@TempDir Path dataDir) throws IOException {
        issuer = new LoopbackIssuer(() -> rig.simulation().now());
        Map<String, String> environment = Environments.onLoopback(dataDir);
        environment.putAll(Map.of(
                "SETPOINT_KEYCLOAK_ISSUER",
                issuer.url(),
                "SETPOINT_KEYCLOAK_CLIENT_ID",
                LoopbackIssuer.CLIENT,
                "SETPOINT_KEYCLOAK_CLIENT_SECRET",
                LoopbackIssuer.SECRET));
        rig = new Rig(environment);
    }

    @AfterAll
    static void stop() {
        rig.close();
        issuer.close();
    }

    @BeforeEach
    void addUser() {
        issuer.down = false;
        pass(60);
        issuer.calls.clear();
        customer = rig.newCustomer();
        user = "user-of-" + customer.id();
        issuer.users.put(user, List.of("/" + customer.id() + "/admin"));
    }

    @Test
    void eachTabReturnsToItsOwnPageAndNeverToAnotherSite() {
        Browser browser = browser();
        String first = issuer.authorize(begin(browser, "/t/a/devices"), user);
        String second = issuer.authorize(begin(browser, "//elsewhere.invalid"), user);

        assertThat(browser.get(second).header("Location")).isEqualTo("/");
        assertThat(browser.get(first).header("Location")).isEqualTo("/t/a/devices");
        assertThat(browser.isSignedIn()).isTrue();
        assertThat(browser.get(first).status()).isEqualTo(403);
    }

    @Test
    void aCodeIsGoodOnlyWithItsStateVerifierAndNonce() {
        Browser browser = browser();
        String foreign = issuer.authorize(begin(browser(), "/"), user);
        String withForeignCode = issuer.authorize(begin(browser, "/"), user)
                .replaceFirst("&code=.*", foreign.substring(foreign.indexOf("&code=")));
        String withOtherNonce = issuer.authorize(begin(browser, "/").replace("nonce=", "nonce=x"), user);
        String denied = issuer.authorize(begin(browser, "/"), user)
                .replaceFirst("&code=.*", "&error=access_denied&error_description=Call+us");

        assertThat(browser.get(foreign).body()).contains("another browser");
        assertThat(browser.get(withForeignCode).body()).contains("has been used, or has expired");
        assertThat(browser.get(withOtherNonce).body()).contains("belongs to another sign-in");
        assertThat(browser.get(denied).body()).contains("did not sign you in").doesNotContain("Call us");
        assertThat(browser.isSignedIn()).isFalse();
    }

    @Test
    void aSessionOutlivesItsTokensUntilTheUserIsDisabled() {
        Browser browser = signedIn();
        for (int round = 0; round < 3; round++) {
            pass(20 * 60);
            assertThat(browser.isSignedIn()).isTrue();
        }

        issuer.users.remove(user);
        pass(59);
        assertThat(browser.isSignedIn()).isTrue();
        pass(1);
        assertThat(browser.withCookies().post("/?v-r=uidl", "{}").body()).contains("\"sessionExpired\":true");
    }

    @Test
    void requestsAtTheSameTimeShareOneRenewal() {
        Browser browser = signedIn();
        pass(600);
        issuer.calls.clear();

        assertThat(atOnce(6, browser::isSignedIn))
                .allSatisfy(answer -> assertThat(answer.join()).isTrue());
        assertThat(issuer.calls).containsOnlyOnce("token");
    }

    @Test
    void signingOutEndsBothSessionsOrSaysThatItCouldNot() {
        Browser browser = signedIn();
        Client copied = browser.withCookies();
        assertThat(browser.submit("/sign-out").header("Location")).isEqualTo("/sign-in");
        assertThat(copied.get("/").status()).isEqualTo(303);
        assertThat(issuer.hasSession(user)).isFalse();

        browser = signedIn();
        copied = browser.withCookies();
        issuer.down = true;
        assertThat(browser.submit("/sign-out").body()).contains("its session may still be open");
        assertThat(copied.get("/").status()).isEqualTo(303);
    }

    @Test
    void anOutageIsRiddenOutForFiveMinutesEvenOverARestart() {
        Browser browser = signedIn();
        issuer.down = true;
        rig.restart();

        pass(299);
        assertThat(browser.isSignedIn()).isTrue();
        pass(1);
        assertThat(browser.isSignedIn()).isFalse();
        assertThat(browser.get("/sign-in/keycloak").status()).isEqualTo(503);
        assertThat(call(issuer.signed(issuer.claims(user))).problem(503)).contains("Keycloak does not answer");

        issuer.down = false;
        pass(10);
        assertThat(browser.isSignedIn()).isTrue();
    }

    @Test
    void ingestAndApiTokensDoNotWaitForAKeycloakThatHangs() {
        String eui = "A840410000000001";
        customer.register(eui, "");
        String token = issuer.signed(issuer.claims(user));
        issuer.gate = new CompletableFuture<>();

        List<CompletableFuture<Integer>> waiting = atOnce(40, () -> call(token).status());
        try {
            await().until(() -> !issuer.calls.isEmpty());
            assertThat(customer.webhook().post("", Events.measurement(eui, 1)).status())
                    .isEqualTo(204);
            assertThat(customer.api().read("/devices/" + eui + "/readings").get("items"))
                    .hasSize(1);
            assertThat(waiting).noneMatch(CompletableFuture::isDone);
        } finally {
            issuer.gate.complete(true);
        }
        assertThat(waiting).allSatisfy(status -> assertThat(status.join()).isEqualTo(200));
    }

    @Test
    void aBearerTokenHasTheRightsOfItsGroupsAndRealmRole() {
        issuer.users.put(user, List.of("/" + customer.id() + "/viewer"));
        String viewer = issuer.signed(issuer.claims(user));
        String platform =
                issuer.signed(issuer.claims(user).claim("realm_access", Map.of("roles", List.of("setpoint-admin"))));
        String request = "{'name':'more','role':'viewer'}";

        assertThat(call(viewer).status()).isEqualTo(200);
        assertThat(customer.api().bearing(viewer).post("/tokens", request).status())
                .isEqualTo(403);
        assertThat(rig.newCustomer().api().bearing(viewer).get("").status()).isEqualTo(404);
        assertThat(customer.api().bearing(platform).post("/tokens", request).status())
                .isEqualTo(201);
        assertThat(customer.api().read("/audit").at("/items/0/actor").asText()).isEqualTo("keycloak:" + user);
    }

    @Test
    void aBearerTokenIsRefusedWithTheCheckThatItFails() throws JOSEException {
        String good = issuer.signed(issuer.claims(user));
        ECKey impostor = new ECKey.Builder(LoopbackIssuer.newKey())
                .keyID(issuer.keys.get(0).getKeyID())
                .build();
        SignedJWT shared = new SignedJWT(
                new JWSHeader(JWSAlgorithm.HS256), issuer.claims(user).build());
        shared.sign(new MACSigner(issuer.keys.get(0).toPublicJWK().toJSONString()));

        assertThat(refusal(issuer.claims(user).issuer(issuer.url() + "2"))).contains("issuer");
        assertThat(refusal(issuer.claims(user).audience("account"))).contains("audience");
        assertThat(refusal(issuer.claims(user).claim("typ", "ID"))).contains("type");
        assertThat(refusal(issuer.claims(user).expirationTime(null))).contains("expired");
        assertThat(refusal(
                        issuer.claims(user).claim("nbf", rig.simulation().now().getEpochSecond() + 31)))
                .contains("not valid yet");
        assertThat(List.of(
                        LoopbackIssuer.signed(issuer.claims(user), impostor),
                        shared.serialize(),
                        new PlainJWT(issuer.claims(user).build()).serialize(),
                        "a.b.c",
                        "..",
                        "bnVsbA.e30.e30"))
                .allSatisfy(token -> assertThat(call(token).problem(401)).contains("not signed"));

        pass(329);
        assertThat(call(good).status()).isEqualTo(200);
        pass(1);
        assertThat(call(good).problem(401)).contains("expired");
    }

    @Test
    void keysFollowARotationAndOutlastAnOutage() {
        String old = issuer.signed(issuer.claims(user));
        assertThat(call(old).status()).isEqualTo(200);

        issuer.keys.add(LoopbackIssuer.newKey());
        String fresh = issuer.signed(issuer.claims(user));
        assertThat(List.of(call(fresh).status(), call(old).status())).containsExactly(200, 200);

        issuer.keys.remove(0);
        pass(60);
        assertThat(List.of(call(fresh).status(), call(old).status())).containsExactly(200, 401);

        issuer.down = true;
        pass(60);
        assertThat(call(fresh).status()).isEqualTo(200);
    }

    @Test
    void madeUpKeysDoNotFloodKeycloak() {
        for (int token = 0; token < 5; token++) {
            assertThat(call(LoopbackIssuer.signed(issuer.claims(user), LoopbackIssuer.newKey()))
                            .status())
                    .isEqualTo(401);
        }

        assertThat(issuer.calls).containsOnlyOnce("certs");
    }

    private Browser signedIn() {
        Browser browser = browser();
        assertThat(browser.get(issuer.authorize(begin(browser, "/"), user)).status())
                .isEqualTo(303);
        return browser;
    }

    private String refusal(JWTClaimsSet.Builder claims) {
        return call(issuer.signed(claims)).problem(401);
    }

    private Answer call(String token) {
        return customer.api().bearing(token).get("");
    }

    private static String begin(Browser browser, String next) {
        return browser.get("/sign-in/keycloak?next=" + next).header("Location");
    }

    private static <T> List<CompletableFuture<T>> atOnce(int count, Supplier<T> request) {
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            return IntStream.range(0, count)
                    .mapToObj(thread -> CompletableFuture.supplyAsync(request, threads))
                    .toList();
        } finally {
            threads.shutdown();
        }
    }

    private static Browser browser() {
        return new Browser(rig.anonymous());
    }

    private static void pass(int seconds) {
        rig.simulation().advanceBy(Duration.ofSeconds(seconds));
    }
}
