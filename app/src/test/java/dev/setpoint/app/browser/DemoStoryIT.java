package dev.setpoint.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.LocatorAssertions;
import dev.setpoint.app.rig.Environments;
import dev.setpoint.app.rig.JarProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The README's walk through the demo, in a browser. Pages must change by themselves: nothing here reloads one. */
class DemoStoryIT {
    /** The demo runs on its own fast clock, where a change takes some seconds. */
    private static final LocatorAssertions.ContainsTextOptions EVENTUALLY = new LocatorAssertions.ContainsTextOptions()
            .setTimeout((double) Duration.ofMinutes(3).toMillis());

    private static final String FREEZER_02 = "A84041DE00000002";

    @Test
    void freezersAreConfiguredAndOneThatIsResetIsRepaired(@TempDir Path dataDir) throws IOException {
        try (Chromium chromium = Chromium.launch();
                JarProcess demo =
                        JarProcess.start("demo", Environments.onLoopback(dataDir), "--days=1", "--speed=600")) {
            Tab tab = chromium.open(demo.url());
            tab.signIn("demo", demo.printed("Password:\\s+(\\S+)"));
            assertThat(tab.page().locator(".demo-banner")).containsText("simulated");
            assertThat(tab.main().locator(".tile").first()).containsText("200");
            tab.screenshot("overview");

            selectTheFreezers(tab);
            previewAnIntervalAndAnAlarm(tab);
            startAndWatchItConverge(tab);

            Tab simulator = chromium.open(demo.printed("Simulator: (\\S+)"));
            simulator.page().click("#reset-" + FREEZER_02);
            repairTheDrift(tab);
            simulator.page().reload();
            assertThat(simulator.page().locator("#holds-" + FREEZER_02)).containsText("-25");

            visitTheTrucks(tab, demo.url() + "/t/haulage");
        }
    }

    private static void visitTheTrucks(Tab tab, String haulier) {
        tab.page().navigate(haulier + "/alarms");
        tab.link("Truck 02").click();
        assertThat(tab.main()).containsText("WTH301 78:05:41:2A:02:00");
        assertThat(tab.main()).containsText("Slot 0 temperature too high");
        tab.screenshot("truck");

        tab.goTo("Drift");
        Locator row = tab.main().locator(".drift-row");
        assertThat(row).containsText("2 to 15 °C");
        row.getByText("Re-apply").click();
        tab.goTo("Devices");
        tab.link("Truck 03").click();
        assertThat(tab.main().locator("h1 + .badge")).containsText("In sync", EVENTUALLY);
    }

    private static void selectTheFreezers(Tab tab) {
        tab.goTo("Devices");
        tab.choose(tab.page().getByLabel("Tags"), "kind: freezer");
        tab.page().keyboard().press("Escape");
        assertThat(tab.page()).hasURL(Pattern.compile("/devices\\?tag=kind(:|%3A)freezer$"));
        tab.button("Select all 48 that match").click();
        assertThat(tab.main()).containsText("48 of 48 selected");
        tab.screenshot("devices");
    }

    private static void previewAnIntervalAndAnAlarm(Tab tab) {
        tab.button("Configure").click();
        tab.tick("Uplink interval");
        tab.field("Interval").fill("10");
        tab.choose(tab.tick("Alarm").locator("vaadin-select").first(), "Probe outside a range");
        tab.field("Low limit").fill("-15");
        tab.field("High limit").fill("-25");
        tab.submit("Preview");
        assertThat(tab.dialog()).containsText("The low limit must be below the high limit");

        tab.field("Low limit").fill("-25");
        tab.field("High limit").fill("-15");
        tab.submit("Preview");
        assertThat(tab.dialog().locator(".tile"))
                .hasText(new String[] {"32Will change", "4Already hold it", "8Version asked first", "4Cannot take it"});
        assertThat(tab.dialog()).containsText("needs firmware 1.3.1 or later; this device runs 1.2.4");
        assertThat(tab.dialog().locator(".effort")).containsText("132 downlinks and about");
        tab.screenshot("preview");
    }

    private static void startAndWatchItConverge(Tab tab) {
        tab.submit("Start rollout");
        assertThat(tab.main()).containsText("Running");
        assertThat(tab.main().locator(".page-header")).containsText("Completed", EVENTUALLY);
        assertThat(tab.main()).containsText("44 of 48 in sync");
        assertThat(tab.main().locator(".tabs")).containsText("Unsupported4");
        tab.screenshot("rollout");
    }

    private static void repairTheDrift(Tab tab) {
        tab.goTo("Drift");
        assertThat(tab.main()).containsText("probably a factory reset", EVENTUALLY);
        tab.screenshot("drift");
        Locator row = tab.main()
                .locator(".drift-row")
                .filter(new Locator.FilterOptions().setHasText("Freezer 02"))
                .first();
        row.getByText("Re-apply").click();
        assertThat(row).hasCount(0);

        tab.goTo("Devices");
        tab.link("Freezer 02").click();
        assertThat(tab.main().locator("h1 + .badge")).containsText("In sync", EVENTUALLY);
        assertThat(tab.main().locator("setpoint-chart canvas")).isVisible();
        tab.screenshot("device");
    }
}
