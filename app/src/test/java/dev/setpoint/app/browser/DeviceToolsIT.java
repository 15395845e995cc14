package dev.setpoint.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.util.stream.Collectors.joining;

import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Rig;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Firmware, actions, the bench console and the payload page, in a browser. */
class DeviceToolsIT {

    @Test
    void anAdminDoesItAllWithoutTypingHex(@TempDir Path dataDir) throws IOException {
        try (Chromium chromium = Chromium.launch();
                Rig rig = new Rig(dataDir)) {
            Customer customer = rig.newCustomer();
            Lht65n sensor = customer.install(",'name':'Freezer'", spec -> spec.firmware("1.3.3"));
            customer.api()
                    .post("/members", "{'username':'ada','password':'a long password','role':'admin'}")
                    .json(201);
            rig.run(Duration.ofMinutes(5));
            Tab tab = chromium.open(rig.anonymous().base());
            tab.signIn("ada", "a long password");

            declareFirmware(tab);
            configureByCable(tab, sensor);
            eraseTheLog(tab);
            rig.run(Duration.ofHours(1));
            assertThat(tab.main()).containsText("0 of 1 done, 1 unconfirmed");
            explainTheCommand(tab);
            addADevice(tab);
        }
    }

    private static void declareFirmware(Tab tab) {
        tab.goTo("Firmware");
        tab.button("Declare firmware").click();
        tab.field("Firmware version").fill("1.3.3");
        tab.submit("Declare");
        assertThat(tab.main().locator("tbody tr")).containsText("What needs 1.4.1 or later");
        tab.link("1 device").click();
        tab.link("Freezer").click();
    }

    private static void configureByCable(Tab tab, Lht65n sensor) {
        tab.button("Configure").click();
        tab.tick("LED alarm");
        tab.submit("Preview");
        assertThat(tab.dialog()).containsText("Choose on or off");
        tab.field("On").locator("visible=true").check();
        tab.screenshot("configure");
        tab.submit("Preview");
        tab.submit("Start rollout");
        tab.link("Freezer").click();

        tab.button("Bench console").click();
        String script = tab.main().locator(".copy-value .mono").textContent();
        tab.page()
                .getByLabel("Terminal output")
                .fill(script.lines()
                                .map(line -> line + "\n" + sensor.type(line) + "\n")
                                .collect(joining()) + "TX on freq 868100000");
        tab.button("Read").click();
        assertThat(tab.main()).containsText("TX on freq •");
        tab.screenshot("bench");
        tab.button("Save as evidence").click();
        tab.link("See the device").click();
        assertThat(tab.main().locator("h1 + .badge")).hasText("In sync");
    }

    private static void eraseTheLog(Tab tab) {
        tab.button("Run an action").click();
        tab.choose(tab.dialog().locator("vaadin-select").first(), "Erase the log");
        tab.submit("Preview");
        tab.submit("Start rollout");
        assertThat(tab.dialog()).containsText("To go ahead, confirm with the words");
        tab.screenshot("action");
        tab.field("Type \"erase the log\" to confirm").fill("erase the log");
        tab.submit("Start rollout");
        assertThat(tab.main().locator("h1")).hasText("Erase the log");
    }

    private static void explainTheCommand(Tab tab) {
        tab.link("Freezer").click();
        tab.page().getByLabel("Show bytes").first().check();
        tab.link("Explain").first().click();
        assertThat(tab.main().locator("h1")).hasText("Payloads");
        assertThat(tab.main().locator("h2")).hasText("Erase the log");
        tab.page().getByLabel("Payload").fill("A5 01 3C FC18 07D0");
        assertThat(tab.main().locator("h2")).hasText("Alarm: probe outside -10 to 20 °C, checked every 1 min");
        tab.screenshot("payload");
    }

    private static void addADevice(Tab tab) {
        tab.goTo("Devices");
        tab.button("Add a device").click();
        tab.field("DevEUI or IMEI").fill("A8404100000000FF");
        tab.field("Name").fill("Fridge");
        tab.submit("Add device");
        assertThat(tab.main().locator("h1")).hasText("Fridge");
        assertThat(tab.main().locator(".page-header")).containsText("LHT65N");
    }
}
