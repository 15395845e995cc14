package dev.setpoint.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Environments;
import dev.setpoint.app.rig.JarProcess;
import dev.setpoint.app.rig.Mailboxes;
import dev.setpoint.simulator.http.StubServer;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Setting up who is told, in a browser and on the packaged jar, whose mail library must have survived the packaging. */
class NotificationsIT {
    @Test
    void anAdminAddsDestinationsTestsThemAndRoutesAlarms(@TempDir Path dataDir) throws IOException {
        try (Chromium chromium = Chromium.launch();
                Mailboxes mail = new Mailboxes();
                StubServer web = new StubServer().otherwise(404)) {
            Map<String, String> environment = Environments.onLoopback(dataDir);
            environment.putAll(mail.variables());
            try (JarProcess setpoint = JarProcess.start("serve", environment)) {
                Client platform = new Client(setpoint.url() + "/api/v1").bearing(Environments.ADMIN_TOKEN);
                platform.post("/tenants", "{'id':'acme','name':'Acme','timeZone':'Europe/Berlin'}")
                        .json(201);
                platform.post("/tenants/acme/members", "{'username':'ana','password':'long enough','role':'admin'}")
                        .json(201);
                Tab tab = chromium.open(setpoint.url());
                tab.signIn("ana", "long enough");
                tab.goTo("Notifications");
                assertThat(tab.main()).containsText("Nobody is told of alarms");

                addMail(tab);
                Assertions.assertThat(mail.subjects("nurse@example.com")).containsExactly("Test from Setpoint");
                addSlack(tab, web.url("/hidden-key"));
                addRoute(tab);
                forward(tab, web.url("/readings"));

                tab.screenshot("notifications");
                Assertions.assertThat(tab.page().content() + setpoint.output()).doesNotContain("hidden-key");
            }
        }
    }

    private static void addMail(Tab tab) {
        tab.button("Add a destination").click();
        tab.field("Name").fill("Nurses");
        tab.field("Recipients").fill("nurse@example.com, ben");
        tab.submit("Add quiet hours");
        tab.submit("Add");
        assertThat(tab.dialog()).containsText("\"ben\" is not an email address");
        tab.screenshot("destination");
        tab.field("Recipients").fill("nurse@example.com");
        tab.submit("Add");
        assertThat(tab.main()).containsText("from 22:00 to 07:00");
        tab.button("Send test").click();
        assertThat(tab.main().locator(".deliveries")).containsText("Delivered");
    }

    private static void addSlack(Tab tab, URI address) {
        tab.button("Add a destination").click();
        tab.field("Name").fill("Pharmacy");
        tab.choose(tab.select("Kind"), "Slack");
        tab.field("Address").fill(address.toString());
        tab.submit("Add");
        tab.button("Send test").nth(1).click();
        assertThat(tab.main().locator(".deliveries")).containsText("127.0.0.1 answered 404");
    }

    private static void addRoute(Tab tab) {
        tab.button("Add a route").click();
        tab.field("Name").fill("Cold chain");
        tab.choose(tab.field("Tell").first(), "Nurses");
        tab.page().keyboard().press("Tab");
        tab.submit("Add a step");
        tab.submit("Add");
        assertThat(tab.dialog()).containsText("Choose at least one destination");
        tab.choose(tab.field("Tell").nth(1), "Pharmacy");
        tab.page().keyboard().press("Tab");
        tab.screenshot("route");
        tab.submit("Add");
        assertThat(tab.main().locator(".route-steps")).hasText("At onceNursesAfter 15 minPharmacy");
    }

    private static void forward(Tab tab, URI address) {
        tab.button("Forward readings").click();
        tab.field("Name").fill("Data lake");
        tab.field("Address").fill(address.toString());
        tab.screenshot("forward");
        tab.submit("Add");
        assertThat(tab.main()).containsText("Not tried yet");
    }
}
