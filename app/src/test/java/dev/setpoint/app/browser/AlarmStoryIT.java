package dev.setpoint.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.BoundingBox;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Rig;
import dev.setpoint.domain.account.SignIn;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.simulator.climate.Climate;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a policy through an alarm to the report that proves it, in °F and on a clock that the test moves. */
class AlarmStoryIT {
    private static final String PASSWORD = "a long password";

    @Test
    void aPolicyRaisesAnAlarmThatIsAcknowledgedChartedAndReported(@TempDir Path dataDir) throws IOException {
        try (Chromium chromium = Chromium.launch();
                Rig rig = new Rig(dataDir)) {
            Customer customer = rig.newCustomer();
            Lht65n fridge = fridge(customer, "<b>Ward</b> fridge", "1.4.1");
            fridge(customer, "Old fridge", "1.2.4");
            rig.run(Duration.ofHours(1));
            warm(rig, fridge, "11");
            fridge.coolDown();
            rig.run(Duration.ofHours(2), Duration.ofMinutes(5));

            SignIn signIn = rig.core().signIn();
            signIn.setUp(signIn.setupToken().orElseThrow(), "ada", new Secret(PASSWORD));
            Tab tab = chromium.open(rig.anonymous().base());
            tab.signIn("ada", PASSWORD);
            tab.goTo("Settings");
            tab.button("°F").click();
            assertThat(tab.button("°F")).hasAttribute("aria-pressed", "true");
            tab.screenshot("settings");

            createThePolicy(tab);
            Assertions.assertThat(customer.api().read("/alarm-policies").findValuesAsText("high"))
                    .contains("8");
            rig.runUntil(Duration.ofHours(4), () -> customer.state(fridge).equals("in_sync"));
            warm(rig, fridge, "12.5");
            acknowledge(tab);
            fridge.coolDown();
            rig.run(Duration.ofHours(2), Duration.ofMinutes(5));
            assertThat(tab.main()).containsText("No alarm is open");

            chart(tab);
            report(tab);
            editAndSwitchOff(tab);
        }
    }

    private static Lht65n fridge(Customer customer, String name, String firmware) {
        return customer.install(
                ",'name':'%s','firmware':'%s'".formatted(name, firmware),
                spec -> spec.firmware(firmware).climate(Climate.FRIDGE));
    }

    private static void warm(Rig rig, Lht65n fridge, String celsius) {
        fridge.setTemperature(new BigDecimal(celsius));
        rig.run(Duration.ofMinutes(45));
    }

    private static void createThePolicy(Tab tab) {
        tab.goTo("Policies");
        tab.button("Fridge").click();
        assertThat(tab.field("High limit")).hasValue("46.4");
        tab.field("Name").fill("Vaccine fridges");
        tab.field("Low limit").fill("50");
        tab.submit("Create policy");
        assertThat(tab.dialog()).containsText("The low limit must be below the high limit");
        tab.field("Low limit").fill("35.6");
        tab.screenshot("policy-editor");
        tab.submit("Try it on the last 30 days");
        assertThat(tab.dialog().locator(".replay")).containsText("1 alarm in 30 days, on 2 devices");
        assertThat(tab.dialog().locator(".replay")).containsText("51.8 °F");
        assertThat(tab.dialog().locator(".coverage tbody tr"))
                .containsText(new String[] {"LHT65N 1.4.1", "LHT65N 1.2.4"});
        tab.screenshot("policy-trial");
        tab.submit("Create policy");
        assertThat(tab.main()).containsText("35.6 °F to 46.4 °F, after 15 min");
        tab.screenshot("policy");
    }

    private static void acknowledge(Tab tab) {
        tab.goTo("Alarms");
        assertThat(tab.main().locator("tbody tr")).containsText(new String[] {"<b>Ward</b> fridge"});
        assertThat(tab.main()).containsText("54.5 °F");
        tab.screenshot("alarms");
        tab.button("Acknowledge").click();
        tab.field("Comment").fill("Door was <i>ajar</i>");
        tab.submit("Acknowledge");
        assertThat(tab.main()).containsText("Door was <i>ajar</i>");
    }

    private static void chart(Tab tab) {
        tab.goTo("Devices");
        tab.link("<b>Ward</b> fridge").click();
        assertThat(tab.main().locator(".chart-key"))
                .containsText("Vaccine fridges: probe temperature 35.6 °F to 46.4 °F");
        assertThat(tab.main().locator(".chart-key")).containsText("1 alarm");
        assertThat(tab.main().locator(".completeness")).containsText("100");
        tab.main().locator(".completeness").scrollIntoViewIfNeeded();
        tab.screenshot("device-chart");

        tab.goTo("Devices");
        tab.button("Select all 2").click();
        tab.button("Chart").click();
        assertThat(tab.main().locator(".device-chip")).hasCount(2);
        BoundingBox plot = tab.main().locator(".u-over").boundingBox();
        tab.page().mouse().move(plot.x + plot.width * 0.65, plot.y + 50);
        tab.page().mouse().down();
        tab.page().mouse().move(plot.x + plot.width * 0.99, plot.y + 50, new Mouse.MoveOptions().setSteps(5));
        tab.page().mouse().up();
        assertThat(tab.page()).hasURL(Pattern.compile("/charts\\?.*from=.*&to="));
        tab.screenshot("charts");
    }

    private static void report(Tab tab) throws IOException {
        tab.goTo("Reports");
        tab.button("Show report").click();
        assertThat(tab.main().locator(".report")).containsText("Door was <i>ajar</i>");
        tab.screenshot("report");
        Assertions.assertThat(tab.download("Download CSV")).contains("Door was <i>ajar</i>");
        Path pdf = Path.of("target", "screenshots", "report.pdf");
        tab.page().waitForDownload(() -> tab.link("Download PDF").click()).saveAs(pdf);
        Assertions.assertThat(Files.readString(pdf, StandardCharsets.ISO_8859_1))
                .startsWith("%PDF");

        tab.button("Mail on a schedule").click();
        tab.field("Send to").fill("qa@example.com");
        tab.submit("Create schedule");
        assertThat(tab.main()).containsText("This installation has no mail server");
    }

    private static void editAndSwitchOff(Tab tab) {
        tab.goTo("Policies");
        assertThat(tab.main()).containsText("Lasting drift");
        tab.screenshot("policies");
        tab.link("Vaccine fridges").click();
        tab.button("Edit").click();
        tab.field("Raise the alarm after").fill("30");
        tab.submit("Save");
        assertThat(tab.main()).containsText("35.6 °F to 46.4 °F, after 30 min");
        tab.button("Switch off").click();
        tab.submit("Switch off");
        assertThat(tab.main().locator("h1 + .badge")).hasText("Off");
        tab.button("Delete").click();
        tab.submit("Delete policy");
        assertThat(tab.main()).containsText("No limits yet");
    }
}
