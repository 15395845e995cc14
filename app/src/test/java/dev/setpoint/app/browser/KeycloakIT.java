package dev.setpoint.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.demo.SuppliedClock;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Environments;
import dev.setpoint.app.server.Launch;
import dev.setpoint.app.server.Server;
import dev.setpoint.app.settings.Settings;
import dev.setpoint.domain.Core;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One Keycloak, started once. Setpoint runs in this JVM, so that the test can move its clock on by a minute. */
class KeycloakIT {
    private final AtomicInteger minutesAhead = new AtomicInteger();

    private RealKeycloak keycloak;
    private Chromium chromium;
    private String url;

    @Test
    void peopleAndProgramsGetTheRightsThatKeycloakGivesThem(@TempDir Path dataDir) throws IOException {
        RealKeycloak.assumeFetched();
        Map<String, String> environment = Environments.onLoopback(dataDir);
        url = Settings.from(environment).publicUrl().toString();
        try (RealKeycloak started = new RealKeycloak();
                Chromium browser = Chromium.launch()) {
            keycloak = started;
            chromium = browser;
            keycloak.awaitReady();
            environment.put(
                    "SETPOINT_KEYCLOAK_JSON",
                    Files.writeString(dataDir.resolve("keycloak.json"), keycloak.adapterConfig(url))
                            .toString());
            Clock clock = new SuppliedClock(() -> Instant.now().plus(Duration.ofMinutes(minutesAhead.get())));
            Server setpoint = Server.start(new Launch(Settings.from(environment), new Core.Clocks(clock, clock), null));
            try (setpoint) {
                Client platform = new Client(url + "/api/v1").bearing(Environments.ADMIN_TOKEN);
                platform.post("/tenants", "{'id':'acme','name':'Acme Foods'}").json(201);
                platform.post("/tenants", "{'id':'globex','name':'Globex'}").json(201);

                aProgramFollowsARotationOfKeys();
                aUserOfTwoTenantsLosesOneAndThenBoth();
                aUserWithNoGroupIsToldAndSignsOutOfBoth();

                keycloak.close();
                assertThat(platform.read("/tenants").get("items")).hasSize(2);
                Tab stranger = chromium.open(url);
                stranger.link("Sign in with Keycloak").click();
                assertThat(stranger.main()).containsText("Keycloak does not answer");
                stranger.screenshot("keycloak-down");
            }
        }
    }

    private void aProgramFollowsARotationOfKeys() {
        Client api = new Client(url + "/api/v1/tenants");
        keycloak.join("service-account-setpoint-automation", "/acme/viewer");
        assertThat(api.bearing(keycloak.automationToken()).read("").findValuesAsText("id"))
                .containsExactly("acme");

        keycloak.rotateKeys();
        Client program = api.bearing(keycloak.automationToken());
        assertThat(program.get("/acme/tokens").problem(403)).contains("yours is viewer");
        assertThat(api.bearing(keycloak.adminToken()).get("").status()).isEqualTo(401);
    }

    private void aUserOfTwoTenantsLosesOneAndThenBoth() {
        keycloak.addGroup("globex", "viewer");
        keycloak.addUser("olga", "/acme/admin", "/globex/viewer");
        Tab acme = signIn("olga", "/t/acme/settings");
        assertThat(acme.button("Invite")).isVisible();
        assertThat(acme.link("Change password")).hasCount(0);

        Tab globex = acme.beside(url);
        globex.choose(globex.page().locator(".sidebar vaadin-select"), "Globex");
        assertThat(globex.page().locator(".account")).containsText("Viewer");
        acme.button("Create a token").click();
        acme.field("Name").fill("Made in the first tab");
        acme.submit("Create token");
        assertThat(acme.dialog()).containsText("/api/v1/tenants/acme/devices");
        acme.submit("Done");
        acme.screenshot("keycloak-settings");

        keycloak.leave("olga", "/acme/admin");
        passAMinute();
        assertThat(acme.page()).hasURL(url + "/t/globex");
        assertThat(acme.page().locator(".account")).containsText("Viewer");

        List<String> loads = new ArrayList<>();
        acme.page().onRequest(request -> {
            if (request.isNavigationRequest()) {
                loads.add(request.url());
            }
        });
        keycloak.disable("olga");
        passAMinute();
        assertThat(globex.link("Sign in with Keycloak")).isVisible();
        assertThat(acme.link("Sign in with Keycloak")).isVisible();
        assertThat(loads).containsExactly(url + "/t/globex", url + "/sign-in?next=%2Ft%2Fglobex");
        acme.screenshot("keycloak-sign-in");
    }

    private void aUserWithNoGroupIsToldAndSignsOutOfBoth() {
        keycloak.addUser("nina");
        Tab nina = signIn("nina", "/");
        assertThat(nina.main()).containsText("Keycloak has you in no group");
        nina.screenshot("keycloak-no-group");

        keycloak.makePlatformAdmin("nina");
        passAMinute();
        assertThat(nina.page().locator(".account")).containsText("Platform admin");

        assertThat(keycloak.sessionsOf("nina")).isOne();
        nina.button("Sign out").click();
        nina.link("Sign in with Keycloak").click();
        assertThat(nina.page().locator("#kc-login")).isVisible();
        assertThat(keycloak.sessionsOf("nina")).isZero();
    }

    private Tab signIn(String user, String path) {
        Tab tab = chromium.open(url + path);
        tab.link("Sign in with Keycloak").click();
        assertThat(tab.page().locator("#kc-login")).isVisible();
        tab.signIn(user, RealKeycloak.PASSWORD);
        return tab;
    }

    /** Keycloak's clock stays behind, so its five-minute tokens allow four of these. */
    private void passAMinute() {
        minutesAhead.incrementAndGet();
    }
}
