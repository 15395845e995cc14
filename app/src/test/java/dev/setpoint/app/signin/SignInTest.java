package dev.setpoint.app.signin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.Answer;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.domain.common.Secret;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignInTest extends OnSharedRig {
    private Client browser;
    private String credentials;

    @BeforeEach
    void addMember() {
        browser = rig.anonymous().with("Content-Type", "application/x-www-form-urlencoded");
        customer.api()
                .post("/members", "{'username':'" + customer.id() + "','password':'pässwörd & more','role':'viewer'}")
                .json(201);
        credentials = "username=" + customer.id().toUpperCase(Locale.ROOT) + "&password="
                + URLEncoder.encode("pässwörd & more", UTF_8);
    }

    @Test
    void aPageNeedsASessionAndIsReturnedToAfterwards() {
        String page = "/t/" + customer.id() + "/devices?state=drifted";
        String next = "next=" + URLEncoder.encode(page, UTF_8);
        assertThat(browser.get(page).header("Location")).isEqualTo("/sign-in?" + next);

        Answer signedIn = browser.post("/sign-in", credentials + "&" + next);

        assertThat(signedIn.header("Location")).isEqualTo(page);
        assertThat(signedIn.header("Set-Cookie"))
                .containsIgnoringCase("HttpOnly")
                .contains("SameSite=Lax");
        assertThat(holding(signedIn).get(page).status()).isEqualTo(200);
    }

    @Test
    void anIdentityHeaderFromOutsideCountsForNothing() {
        String digest =
                new Secret(cookie(browser.post("/sign-in", credentials)).replace("setpoint_session=", "")).digest();

        assertThat(browser.with("X-Setpoint-Session", digest).get("/").header("Location"))
                .isEqualTo("/sign-in");
    }

    @Test
    void aSessionOpensPagesButNotTheApi() {
        assertThat(holding(browser.post("/sign-in", credentials))
                        .get("/api/v1/tenants")
                        .status())
                .isEqualTo(401);
    }

    @Test
    void aSessionEndsOnSignOutAndAfterAWeek() {
        Client first = holding(browser.post("/sign-in", credentials));
        Client second = holding(browser.post("/sign-in", credentials));

        first.post("/sign-out", "");
        assertThat(List.of(first.get("/").status(), second.get("/").status())).containsExactly(303, 200);

        rig.simulation().advanceBy(Duration.ofDays(7));
        assertThat(second.get("/").status()).isEqualTo(303);
        assertThat(second.post("/?v-r=uidl", "{}").body()).contains("\"sessionExpired\":true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"//elsewhere.invalid", "/\\elsewhere.invalid", "https://elsewhere.invalid", "/a\r\nX: y"})
    void signingInNeverLeadsToAnotherSite(String next) {
        assertThat(browser.post("/sign-in", credentials + "&next=" + URLEncoder.encode(next, UTF_8))
                        .header("Location"))
                .isEqualTo("/");
    }

    @Test
    void aWrongNameLooksLikeAWrongPasswordAndStaysText() {
        Answer wrongName =
                browser.post("/sign-in", "username=" + URLEncoder.encode("\"><b>{title}", UTF_8) + "&password=x");
        Answer wrongPassword = browser.post("/sign-in", credentials + "x");

        assertThat(List.of(wrongName, wrongPassword)).allSatisfy(answer -> {
            assertThat(answer.status()).isEqualTo(401);
            assertThat(answer.body()).contains("The name or the password is wrong.");
            assertThat(answer.header("Set-Cookie")).isEmpty();
        });
        assertThat(wrongName.body()).contains("value=\"&quot;&gt;&lt;b&gt;{title}\"");
    }

    @Test
    void aFormFromAnotherSiteIsRefused() {
        assertThat(browser.with("Sec-Fetch-Site", "cross-site")
                        .post("/sign-in", credentials)
                        .status())
                .isEqualTo(403);
        assertThat(browser.with("Origin", "http://elsewhere.invalid")
                        .post("/sign-in", credentials)
                        .status())
                .isEqualTo(403);
    }

    @Test
    void theSetUpLinkWorksOnce() {
        String token = "token=" + rig.core().signIn().setupToken().orElseThrow().value();
        assertThat(browser.post("/setup", "token=guess&username=root&password=long+enough")
                        .status())
                .isEqualTo(403);
        assertThat(browser.post("/setup", token + "&username=root&password=short")
                        .body())
                .contains("10 to 200 characters");

        assertThat(browser.post("/setup", token + "&username=root&password=long+enough")
                        .status())
                .isEqualTo(303);

        assertThat(browser.post("/setup", token + "&username=again&password=long+enough")
                        .status())
                .isEqualTo(403);
        assertThat(browser.get("/setup?" + token).body()).contains("has been used");
    }

    private Client holding(Answer signedIn) {
        return browser.with("Cookie", cookie(signedIn));
    }

    private static String cookie(Answer signedIn) {
        return signedIn.header("Set-Cookie").replaceFirst(";.*", "");
    }
}
