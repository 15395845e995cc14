package dev.setpoint.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Environments;
import dev.setpoint.app.rig.Events;
import dev.setpoint.app.rig.JarProcess;
import dev.setpoint.app.rig.Rig;
import dev.setpoint.simulator.Simulation;
import dev.setpoint.simulator.chirpstack.ChirpApplication;
import dev.setpoint.simulator.tts.TtsApplication;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From an empty data folder to a scheduled change, as a new user gets there. */
class FirstStartIT {
    private static final String EUI = "A840410000000001";
    private static final String PASSWORD = "a long password";
    private static final String WEBHOOK = "Webhook: the server must be able to reach Setpoint";
    private static final String MARKUP = "<img src=x onerror=\"throw 1\"> & co";

    @Test
    void anAdminSetsUpAndAViewerOnlyLooks(@TempDir Path dataDir) throws IOException {
        try (Chromium chromium = Chromium.launch();
                Simulation simulation = Simulation.startingAt(Rig.START, 1);
                JarProcess setpoint = JarProcess.start("serve", Environments.onLoopback(dataDir))) {
            Tab admin = chromium.open(setpoint.printed("first account at (\\S+)"));
            admin.signIn("ada", PASSWORD);
            admin.button("Create a tenant").click();
            admin.field("Name").fill("Acme Foods");
            assertThat(admin.field("Id")).hasValue("acme-foods");
            admin.submit("Create tenant");

            Client webhook = connect(admin, simulation);
            webhook.post("", Events.measurement(EUI, 1));
            adoptAndRename(admin);
            scheduleAndCancel(admin);
            connectChirpStack(admin, simulation);
            Tab viewer = chromium.open(inviteViewer(admin));
            viewer.screenshot("join");
            choosePassword(viewer, PASSWORD);
            changePassword(viewer);
            issueToken(admin, setpoint.url());
            viewer.goTo("Devices");
            viewer.link(MARKUP).click();
            assertThat(viewer.main().locator("h1")).hasText(MARKUP);
            assertThat(viewer.button("Configure")).hasCount(0);
            assertThat(viewer.button("Delete")).hasCount(0);

            admin.button("Remove").click();
            admin.submit("Remove member");
            assertThat(viewer.main()).containsText("You are not in a tenant");
            viewer.button("Sign out").click();
            assertThat(viewer.page().locator("#password")).isVisible();
        }
    }

    /** The key may not create webhooks, so this one is set up by hand. */
    private static Client connect(Tab admin, Simulation simulation) {
        TtsApplication application = simulation.thingsStack().addApplication("fridges");
        admin.button("Add a connection").click();
        admin.field("Server address").fill(application.url().toString());
        admin.field("Application ID").fill("fridges");
        admin.submit("Add connection");
        assertThat(admin.dialog()).containsText("Give an API key");
        admin.field("API key").fill(application.keyWith("TRAFFIC_READ", "TRAFFIC_DOWN_WRITE"));
        admin.screenshot("connection");
        admin.choose(admin.select("Events arrive by"), WEBHOOK);
        admin.submit("Test");
        assertThat(admin.dialog()).containsText("so Setpoint cannot create its webhook");
        admin.screenshot("connection-test");
        admin.submit("Add connection");

        Locator toPaste = admin.dialog().locator(".copy-value .mono");
        assertThat(toPaste).hasCount(3);
        admin.screenshot("webhook");
        Client webhook = new Client(toPaste.first().textContent())
                .with("Authorization", toPaste.last().textContent());
        admin.submit("Done");
        return webhook;
    }

    private static void connectChirpStack(Tab admin, Simulation simulation) {
        ChirpApplication application = simulation.chirpStack().addApplication();
        application.addIdleDevices(3);
        admin.goTo("Connections");
        admin.button("Add a connection").click();
        admin.choose(admin.select("Network server"), "ChirpStack");
        assertThat(admin.field("Server address")).hasValue("");
        admin.field("Server address").fill(application.url().toString());
        admin.field("Application ID").fill(application.id());
        admin.field("API key").fill(application.apiKey());
        admin.screenshot("connection-chirpstack");
        admin.choose(admin.select("Events arrive by"), WEBHOOK);
        admin.submit("Add connection");
        assertThat(admin.page().getByText("Setpoint created its webhook in ChirpStack."))
                .isVisible();
        assertThat(admin.button("Import devices")).hasCount(2);
        admin.screenshot("connections");

        admin.button("Import devices").last().click();
        assertThat(admin.dialog()).containsText("The server lists 3 devices");
        admin.screenshot("import");
        admin.submit("Import");
        assertThat(admin.page().getByText("Imported 3 devices.")).isVisible();

        admin.goTo("Connections");
        admin.button("Register a new device").last().click();
        admin.field("DevEUI").fill("A840410000000009");
        admin.field("AppEUI (JoinEUI)").fill("A840410000000100");
        admin.field("AppKey").fill("0F".repeat(16));
        admin.screenshot("register");
        admin.submit("Register");
        assertThat(admin.main().locator("h1")).hasText("A840410000000009");
    }

    private static void adoptAndRename(Tab admin) {
        admin.link("See 1 discovered device").click();
        admin.button("Adopt all").click();
        admin.submit("Adopt");
        admin.link("eui-a840410000000001").click();
        admin.button("Edit").click();
        admin.field("Name").fill(MARKUP);
        admin.submit("Save");
        assertThat(admin.main().locator("h1")).hasText(MARKUP);
    }

    private static void scheduleAndCancel(Tab admin) {
        admin.goTo("Overview");
        admin.link("Choose devices to configure").click();
        admin.button("Select all 1").click();
        assertThat(admin.main()).containsText("1 of 1 selected");
        admin.button("Configure").click();
        admin.tick("Uplink interval");
        admin.field("Interval").fill("30");
        admin.submit("Preview");
        admin.field("Later").check();
        admin.screenshot("later");
        admin.submit("Start rollout");
        assertThat(admin.main()).containsText("Starts tomorrow 06:00");
        admin.button("Cancel rollout").click();
        admin.submit("Cancel rollout");
        assertThat(admin.main().locator("h1 + .badge")).hasText("Cancelled");
    }

    private static String inviteViewer(Tab admin) {
        admin.goTo("Settings");
        admin.button("Invite").click();
        admin.field("User name").fill("vera");
        admin.submit("Create link");
        String link = admin.dialog().locator(".copy-value .mono").textContent();
        admin.screenshot("invitation");
        admin.submit("Done");
        assertThat(admin.button("Withdraw")).isVisible();
        admin.screenshot("invitations");
        return link;
    }

    private static void changePassword(Tab viewer) {
        viewer.link("Change password").click();
        viewer.page().fill("#current", PASSWORD);
        viewer.screenshot("change-password");
        choosePassword(viewer, "another long password");
    }

    private static void choosePassword(Tab tab, String password) {
        tab.page().fill("#password", password);
        tab.page().fill("#repeat", password);
        tab.page().press("#repeat", "Enter");
        assertThat(tab.page().locator(".tenant-name")).hasText("Acme Foods");
    }

    private static void issueToken(Tab admin, String url) {
        admin.button("Create a token").click();
        admin.field("Name").fill("Reports");
        admin.choose(admin.select("Expires"), "In 30 days");
        admin.submit("Create token");
        String token = admin.dialog().locator(".copy-value .mono").first().textContent();
        admin.submit("Done");
        new Client(url).bearing(token).read("/api/v1/tenants/acme-foods");
        assertThat(admin.main()).containsText("just now");
        admin.screenshot("settings");
    }
}
