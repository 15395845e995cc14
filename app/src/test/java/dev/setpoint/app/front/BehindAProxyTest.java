package dev.setpoint.app.front;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.Browser;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Environments;
import dev.setpoint.app.rig.Rig;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The test plays a reverse proxy that ends HTTPS. The addresses in its headers are only text. */
class BehindAProxyTest {
    private static final String PUBLIC = "https://setpoint.example";
    private static final String PASSWORD = "a long password";

    private static Rig rig;
    private static Client acme;
    private static Browser ann;

    @BeforeAll
    static void start(@TempDir Path dataDir) {
        Map<String, String> environment = Environments.onLoopback(dataDir);
        environment.put("SETPOINT_PUBLIC_URL", PUBLIC);
        environment.put("SETPOINT_TRUSTED_PROXIES", "127.0.0.1");
        rig = new Rig(environment);
        rig.platform().post("/tenants", "{'id':'acme','name':'Acme'}").json(201);
        acme = rig.platform().under("/tenants/acme");
        acme.post("/members", "{'username':'ann','password':'" + PASSWORD + "','role':'admin'}")
                .json(201);
        ann = from("192.0.2.1");
        ann.signIn("ann", PASSWORD);
    }

    @AfterAll
    static void stop() {
        rig.close();
    }

    @Test
    void everyCookieIsSecureAndBoundToTheHost() {
        Browser browser = from("192.0.2.1");

        assertThat(List.of(browser.signIn("ann", PASSWORD), browser.get("/"), browser.submit("/sign-out")))
                .allSatisfy(answer -> assertThat(answer.header("Set-Cookie"))
                        .startsWith("__Host-")
                        .containsIgnoringCase("HttpOnly")
                        .contains("Secure", "SameSite=Lax", "Path=/"));
    }

    @Test
    void linksHaveThePublicAddressWhateverTheHeadersSay() {
        Client misled = acme.with("X-Forwarded-Host", "elsewhere.invalid")
                .with("Forwarded", "host=elsewhere.invalid;proto=http");

        assertThat(misled.post("/invitations", "{'username':'bob','role':'viewer'}")
                        .json(201)
                        .get("url")
                        .asText())
                .startsWith(PUBLIC + "/join?");
        assertThat(misled.post("/members/ann/password-reset", "")
                        .json(201)
                        .get("url")
                        .asText())
                .startsWith(PUBLIC + "/reset?");
        assertThat(misled.post(
                                "/connections",
                                "{'name':'a','kind':'tts','baseUrl':'http://127.0.0.1:1','applicationId':'app','apiKey':'k'}")
                        .json(201)
                        .get("webhookUrl")
                        .asText())
                .startsWith(PUBLIC + "/hooks/");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/sign-in",
                "/password",
                "/join",
                "/static/logo.svg",
                "/api/v1/tenants",
                "/hooks/none",
                "/health"
            })
    void everyAnswerHasTheSecurityHeaders(String path) {
        assertThat(List.of(ann.get(path), rig.anonymous().get(path))).allSatisfy(answer -> {
            assertThat(answer.header("Content-Security-Policy"))
                    .contains("frame-ancestors 'none'", "form-action 'self'");
            assertThat(answer.header("Strict-Transport-Security")).isEqualTo("max-age=31536000");
            assertThat(answer.header("X-Content-Type-Options")).isEqualTo("nosniff");
            assertThat(answer.header("Referrer-Policy")).isEqualTo("same-origin");
            assertThat(answer.header("Cache-Control")).containsAnyOf("no-store", "no-cache", "must-revalidate");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/sign-in",
                "/sign-out",
                "/setup",
                "/join",
                "/reset",
                "/password",
                "/?v-r=uidl",
                "/?v-r=heartbeat",
                "/VAADIN/dynamic/resource/0/upload"
            })
    void noOtherSiteCanUseTheCookie(String path) {
        Client browser = ann.withCookies();

        assertThat(List.of(
                        browser.with("Sec-Fetch-Site", "cross-site"),
                        browser.with("Sec-Fetch-Site", "same-site"),
                        browser.with("Origin", "https://other.setpoint.example"),
                        browser.with("Origin", "null")))
                .allSatisfy(tricked ->
                        assertThat(tricked.post(path, "").problem(403)).contains("another site"));
        assertThat(ann.isSignedIn()).isTrue();
    }

    @Test
    void ourOwnPagesAndTokensPassTheGuard() {
        assertThat(new Browser(rig.anonymous().with("Origin", PUBLIC))
                        .signIn("ann", PASSWORD)
                        .status())
                .isEqualTo(303);
        assertThat(acme.with("Sec-Fetch-Site", "cross-site")
                        .post("/tokens", "{'name':'a','role':'viewer'}")
                        .status())
                .isEqualTo(201);
    }

    @Test
    void guessesAreThrottledByNameAndThenByTheClientBehindTheProxy() {
        List<Integer> statuses = IntStream.range(0, 50)
                .mapToObj(guess -> from("198.51.100." + guess + ", 203.0.113.7")
                        .signIn("nobody", "a guess")
                        .status())
                .toList();
        assertThat(statuses.subList(0, 10)).containsOnly(401);
        assertThat(statuses.subList(10, 50)).containsOnly(429);

        assertThat(from("203.0.113.7").signIn("ann", PASSWORD).body()).contains("from your address");
        assertThat(from("203.0.113.8").signIn("ann", PASSWORD).status()).isEqualTo(303);
        rig.simulation().advanceBy(Duration.ofMinutes(5));
        assertThat(from("203.0.113.7").signIn("ann", PASSWORD).status()).isEqualTo(303);
    }

    @Test
    void aBodyOverItsLimitIsRefusedWithOrWithoutALength() {
        byte[] form = new byte[16 * 1024 + 1];
        byte[] json = new byte[512 * 1024 + 1];

        assertThat(List.of(HttpRequest.BodyPublishers.ofByteArray(form), chunked(form)))
                .allSatisfy(body -> assertThat(
                                rig.anonymous().send("POST", "/sign-in", body).problem(413))
                        .contains("16 KB"));
        assertThat(List.of(HttpRequest.BodyPublishers.ofByteArray(json), chunked(json)))
                .allSatisfy(
                        body -> assertThat(acme.send("POST", "/tokens", body).problem(413))
                                .contains("512 KB"));
    }

    @RepeatedTest(5)
    void aPagesMessageHasLimitsToo() {
        Client page = ann.withCookies().with("Content-Type", "application/json");

        assertThat(page.post("/?v-r=uidl", "[".repeat(100_000)).status()).isEqualTo(400);
        assertThat(page.post("/?v-r=uidl", " ".repeat(1024 * 1024 + 1)).problem(413))
                .contains("1 MB");
        assertThat(page.send("POST", "/?v-r=uidl", chunked(new byte[1024 * 1024 + 1]))
                        .status())
                .isEqualTo(413);
    }

    private static HttpRequest.BodyPublisher chunked(byte[] body) {
        return HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body));
    }

    private static Browser from(String forwardedFor) {
        return new Browser(rig.anonymous().with("X-Forwarded-For", forwardedFor));
    }
}
