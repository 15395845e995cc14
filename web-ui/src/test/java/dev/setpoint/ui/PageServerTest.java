package dev.setpoint.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.access.Actor;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageServerTest {
    private static final String SECRET = "known-to-the-front";
    private static final Map<String, Actor> SESSIONS = new ConcurrentHashMap<>();
    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static PageServer server;

    @BeforeAll
    static void start() {
        server = PageServer.start(settings());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void signIn() {
        SESSIONS.put("ada", Actor.platformAdmin("ada"));
        SESSIONS.put("bo", Actor.platformAdmin("bo"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/t/acme/devices", "/static/logo.svg"})
    void refusesWhatDidNotComeThroughTheFront(String path) throws Exception {
        assertThat(send(request(path).header(PageServer.SESSION_HEADER, "ada")).statusCode())
                .isEqualTo(403);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "known-to-the-fron", "known-to-the-front!", "KNOWN-TO-THE-FRONT"})
    void refusesAnotherSecret(String secret) throws Exception {
        var request = request("/").header(PageServer.FRONT_HEADER, secret).header(PageServer.SESSION_HEADER, "ada");

        assertThat(send(request).statusCode()).isEqualTo(403);
    }

    @Test
    void servesThePrebuiltBundleToASignedInUser() throws Exception {
        var page = send(as("ada", "/t/acme/devices"));

        assertThat(page.statusCode()).isEqualTo(200);
        assertThat(page.body()).contains("VAADIN/build/", "/static/base.css").doesNotContain("vaadin-dev-tools");
        assertThat(page.headers().firstValue("X-Frame-Options")).contains("DENY");
        assertThat(page.headers().firstValue("Set-Cookie").orElseThrow())
                .startsWith("__Host-")
                .contains("HttpOnly", "Secure", "SameSite=Lax");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/static/logo.svg", "/static/chart.js", "/webjars/uplot/1.6.30/dist/uPlot.min.css"})
    void servesStaticFilesWithoutASession(String path) throws Exception {
        assertThat(send(fromFront(path)).statusCode()).isEqualTo(200);
    }

    @Test
    void answersNotFoundForAStaticFileThatDoesNotExist() throws Exception {
        assertThat(send(fromFront("/static/missing.css")).statusCode()).isEqualTo(404);
    }

    @Test
    void sendsAStrangerToSignIn() throws Exception {
        assertThat(send(fromFront("/")).headers().firstValue("Location")).contains("/sign-in");
        assertThat(send(as("nobody", "/")).headers().firstValue("Location")).contains("/sign-in");
        assertThat(send(as("nobody", "/?v-r=uidl")).body()).contains("\"sessionExpired\":true");
    }

    @Test
    void keepsThePageSessionForOneSignIn() throws Exception {
        String cookie = newCookie(send(as("ada", "/"))).orElseThrow();

        assertThat(newCookie(send(as("ada", "/").header("Cookie", cookie)))).isEmpty();
    }

    @Test
    void endsThePageSessionWhenSomeoneElseSignsIn() throws Exception {
        String cookie = newCookie(send(as("ada", "/"))).orElseThrow();

        assertThat(newCookie(send(as("bo", "/").header("Cookie", cookie))))
                .get()
                .isNotEqualTo(cookie);
    }

    @Test
    void endsThePageSessionWhenItsSignInEnds() throws Exception {
        String cookie = newCookie(send(as("ada", "/"))).orElseThrow();

        SESSIONS.remove("ada");
        assertThat(send(as("ada", "/").header("Cookie", cookie)).statusCode()).isEqualTo(303);

        signIn();
        assertThat(newCookie(send(as("ada", "/").header("Cookie", cookie))))
                .get()
                .isNotEqualTo(cookie);
    }

    @Test
    void settingsDoNotPrintTheSecret() {
        assertThat(settings().toString()).doesNotContain(SECRET);
    }

    /** No view is opened until a browser runs the page's script, so no use case is called. */
    private static PageServer.Settings settings() {
        return new PageServer.Settings(
                null,
                SECRET,
                session -> Optional.ofNullable(SESSIONS.get(session)),
                Clock.systemUTC(),
                URI.create("https://setpoint.example"),
                null,
                null);
    }

    private static Optional<String> newCookie(HttpResponse<String> response) {
        return response.headers().firstValue("Set-Cookie").map(cookie -> cookie.substring(0, cookie.indexOf(';')));
    }

    private static HttpRequest.Builder as(String session, String path) {
        return fromFront(path).header(PageServer.SESSION_HEADER, session);
    }

    private static HttpRequest.Builder fromFront(String path) {
        return request(path).header(PageServer.FRONT_HEADER, SECRET);
    }

    private static HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void refusesAMessageThatIsNestedTooDeep() throws Exception {
        var deep = send(as("ada", "/?v-r=uidl").POST(HttpRequest.BodyPublishers.ofString("[".repeat(65))));
        var inText = send(as("ada", "/?v-r=uidl")
                .POST(HttpRequest.BodyPublishers.ofString("{\"a\":\"\\\"" + "[".repeat(65) + "\"}")));

        assertThat(deep.statusCode()).isEqualTo(400);
        assertThat(deep.body()).contains("more than 64 deep");
        assertThat(inText.statusCode()).isEqualTo(200);
    }
}
