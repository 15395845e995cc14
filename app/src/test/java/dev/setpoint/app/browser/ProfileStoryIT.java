package dev.setpoint.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Rig;
import dev.setpoint.domain.account.SignIn;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.simulator.lht65n.Lht65n;
import dev.setpoint.simulator.tts.TtsApplication;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a profile through a staged rollout to a bulk action, on a clock that the test moves. */
class ProfileStoryIT {
    private static final String PASSWORD = "a long password";

    @Test
    void aProfileGoesOutInWavesAndReachesADeviceThatIsTaggedLater(@TempDir Path dataDir) throws IOException {
        try (Chromium chromium = Chromium.launch();
                Rig rig = new Rig(dataDir)) {
            Customer customer = rig.newCustomer();
            List<Lht65n> freezers = Stream.of("1.4.1", "1.4.1", "1.4.1", "1.5.6", "1.5.6")
                    .map(customer::installFreezer)
                    .toList();
            Lht65n spare = customer.install(",'name':'Spare','firmware':'1.4.1'", spec -> spec.firmware("1.4.1"));
            rig.run(Duration.ofMinutes(5));
            SignIn signIn = rig.core().signIn();
            signIn.setUp(signIn.setupToken().orElseThrow(), "ada", new Secret(PASSWORD));
            Tab tab = chromium.open(rig.anonymous().base());
            tab.signIn("ada", PASSWORD);

            createTheProfile(tab);
            startInWaves(tab);
            rig.runUntil(Duration.ofHours(4), () -> customer.count("in_sync") == 2);
            rig.run(Duration.ofMinutes(2));
            releaseTheSecondWave(tab);
            rig.runUntil(Duration.ofHours(4), () -> customer.count("in_sync") == freezers.size());
            rig.run(Duration.ofMinutes(2));
            assertThat(tab.main().locator("h1 + .badge")).hasText("Completed");
            Assertions.assertThat(tab.download("Export as CSV").lines().filter(line -> line.contains("In sync")))
                    .hasSize(5);

            tagEveryDevice(tab, rig);
            rig.runUntil(Duration.ofHours(4), () -> customer.state(spare).equals("in_sync"));
            tab.link("Spare").click();
            tab.link("Profile Freezers, revision 1").click();
            assertThat(tab.link("on 6 devices")).isVisible();

            importARevision(tab);
            scheduleWithApproval(tab, chromium, rig, customer);
            rollOutAcrossTenants(tab, rig);
            moveToTheOtherTenant(tab, rig, spare);
        }
    }

    private static void createTheProfile(Tab tab) {
        tab.goTo("Profiles");
        tab.button("Create a profile").click();
        assertThat(tab.dialog()).containsText("6 devices match now");
        tab.field("Name").fill("Freezers");
        tab.field("With all of these tags").fill("kind: freezer");
        tab.field("With all of these tags").press("Enter");
        assertThat(tab.dialog()).containsText("5 devices match now");
        tab.field("With all of these tags").press("Tab");
        tab.tick("Uplink interval");
        tab.field("Interval").fill("10");
        tab.screenshot("profile-editor");
        tab.submit("Create profile");
        assertThat(tab.main().locator("h1 + .badge")).hasText("Not in force");
    }

    private static void startInWaves(Tab tab) {
        tab.button("Roll out revision 1").click();
        tab.field("In waves").check();
        tab.dialog().getByText("Wave sizes and rules").click();
        tab.field("Wave sizes").fill("1");
        tab.choose(tab.select("Then watch it for"), "No time");
        tab.field("I release each further wave myself").check();
        // The first wave grows to hold both firmware versions.
        assertThat(tab.dialog()).containsText("2 waves: 2, then 3 devices");
        tab.screenshot("waves");
        tab.submit("Start rollout");
        assertThat(tab.main().locator(".waves")).containsText("2 to go");
    }

    private static void releaseTheSecondWave(Tab tab) {
        assertThat(tab.main().locator(".waves .tile"))
                .containsText(new String[] {"release the next wave when you are ready", "Not released"});
        tab.screenshot("staged-rollout");
        tab.button("Release the next wave").click();
        assertThat(tab.dialog()).containsText("3 more devices. The present wave: 2 succeeded.");
        tab.submit("Release");
        assertThat(tab.main()).containsText("in wave 2 of 2");
    }

    private static void tagEveryDevice(Tab tab, Rig rig) {
        tab.goTo("Devices");
        tab.button("Select all 6").click();
        assertThat(tab.main()).containsText("6 of 6 selected");
        tab.menuItem("More").click();
        tab.menuItem("Add tags").click();
        tab.field("Tags").fill("kind: freezer");
        tab.submit("Add tags");
        assertThat(tab.main()).containsText("0 of 6 done, 6 to go");
        rig.catchUp();
        assertThat(tab.main()).containsText("1 of 6 done, 5 with nothing to do");
        tab.screenshot("job");
    }

    private static void importARevision(Tab tab) throws IOException {
        tab.goTo("Profiles");
        String edited = tab.download("Export as YAML").replace("600", "900");
        tab.button("Import").click();
        tab.upload("profiles.yaml", edited);
        assertThat(tab.dialog().locator(".differences")).containsText("every 10 min → every 15 min");
        tab.screenshot("profile-import");
        tab.submit("Import");
        assertThat(tab.main()).containsText("Changes not rolled out");
    }

    private static void scheduleWithApproval(Tab author, Chromium chromium, Rig rig, Customer customer) {
        author.goTo("Settings");
        author.button("Require approval").click();
        assertThat(author.button("Stop requiring approval")).isVisible();
        author.goTo("Schedules");
        author.button("Create a schedule").click();
        author.field("Run an action").check();
        author.choose(author.select("Action"), "Set the clock");
        author.submit("Create schedule");
        assertThat(author.main()).containsText("Awaiting approval");
        assertThat(author.button("Approve")).hasCount(0);

        customer.api()
                .post("/members", "{'username':'otto','password':'" + PASSWORD + "','role':'operator'}")
                .json(201);
        Tab colleague = chromium.open(rig.anonymous().base() + "/t/" + customer.id() + "/schedules");
        colleague.signIn("otto", PASSWORD);
        colleague.button("Approve").click();
        colleague.submit("Approve");
        assertThat(colleague.main().locator(".upcoming").first()).containsText("Sun 8 Mar 03:00");
        colleague.page().close();
    }

    private static void rollOutAcrossTenants(Tab tab, Rig rig) {
        rig.platform()
                .post("/tenants", "{'id':'vacant','name':'Vacant','timeZone':'UTC'}")
                .json(201);
        tab.goTo("Rollouts");
        tab.button("Roll out across tenants").click();
        tab.choose(tab.field("Tenants"), "Vacant");
        tab.field("Tenants").press("Tab");
        tab.tick("Uplink interval");
        tab.field("Interval").fill("30");
        tab.screenshot("across");
        tab.submit("Preview");
        Locator tenants = tab.dialog().locator(".tenant-row");
        assertThat(tenants).containsText(new String[] {"Will change: 6", "No device matches"});
        tab.screenshot("across-preview");
        tab.submit("Start rollouts");
        assertThat(tenants).containsText(new String[] {"Awaiting approval", "Left out"});
        tab.screenshot("across-result");
        tab.submit("Done");
    }

    private static void moveToTheOtherTenant(Tab tab, Rig rig, Lht65n sensor) {
        TtsApplication application = rig.simulation().thingsStack().addApplication("vacant");
        Client vacant = rig.platform().under("/tenants/vacant");
        vacant.post(
                        "/connections",
                        "{'name':'TTS','kind':'tts','baseUrl':'%s','applicationId':'vacant','apiKey':'%s'}"
                                .formatted(application.url(), application.apiKey()))
                .json(201);
        tab.goTo("Devices");
        tab.page().getByLabel("Select " + sensor.devEui()).check();
        assertThat(tab.main()).containsText("1 of 6 selected");
        tab.menuItem("More").click();
        tab.menuItem("Move to another tenant").click();
        assertThat(tab.dialog()).containsText("Vacant");
        tab.screenshot("transfer");
        tab.submit("Move");
        assertThat(tab.main()).containsText("1 to go");
        rig.catchUp();
        tab.link("Spare").click();
        assertThat(tab.main().locator("h1 + .badge")).hasText("Retired");
        Assertions.assertThat(
                        vacant.read("/devices/" + sensor.devEui()).get("name").asText())
                .isEqualTo("Spare");
    }
}
