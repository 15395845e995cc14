package dev.setpoint.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Environments;
import dev.setpoint.app.rig.Furnished;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** The API's reference, edits that cross, tenants' lives, and files of devices. */
class AdministrationIT extends InBrowser {

    @Test
    void theApiReferenceIsOpenToAllAndMakesCalls() {
        Customer customer = rig.newCustomer();
        Tab tab = chromium.open(rig.anonymous().base() + "/api/docs");
        tab.button("Authorize").click();
        tab.page().locator(".modal-ux input").fill(Environments.ADMIN_TOKEN);
        tab.button("Apply credentials").click();
        tab.page().locator(".close-modal").click();
        tab.link("Tenant").click();
        tab.page().getByText("List your tenants").click();
        tab.button("Try it out").click();
        tab.button("Execute").click();

        assertThat(tab.page().locator(".live-responses-table")).containsText(customer.id());
        tab.screenshot("api-reference");
        tab.page().close();
    }

    @Test
    void anEditDialogSavesNothingOverAChangeMadeMeanwhile() {
        Customer busy = rig.newCustomer();
        Furnished own = new Furnished(rig, busy);
        addMember(busy, "slow", "admin");
        Tab tab = signedIn("slow");
        record Race(String view, int button, String change) {}
        for (Race race : List.of(
                new Race("devices/$device", 0, "PATCH /devices/$device {'name':'Theirs'}"),
                new Race("connections", 0, "PATCH /connections/$connection {'name':'Theirs'}"),
                new Race("notifications", 0, "PATCH /destinations/$destination {'name':'Theirs'}"),
                new Race(
                        "notifications",
                        1,
                        "PUT /routes/$route {'name':'Theirs','steps':[{'destinations':['$destination']}]}"),
                new Race(
                        "reports",
                        0,
                        "PUT /report-schedules/$mailing {'title':'Theirs','selector':{'all':true},'frequency':'daily','recipients':['qa@example.com']}"))) {
            open(tab, own.fill("/t/$tenant/" + race.view()));
            tab.button("Edit").nth(race.button()).click();
            assertThat(tab.dialog()).isVisible();
            String[] change = own.fill(race.change()).split(" ", 3);
            busy.api().send(change[0], change[1], change[2]).json(200);
            tab.submit("Save");

            assertThat(tab.dialog()).containsText("Someone else has changed this");
            Assertions.assertThat(busy.api().get(change[1]).body()).contains("Theirs");

            tab.screenshot("edit-conflict");
            tab.submit("Cancel");
            assertThat(tab.dialog()).isHidden();
            assertThat(tab.main()).containsText("Theirs");
            tab.button("Edit").nth(race.button()).click();
            tab.submit("Save");
            assertThat(tab.dialog()).isHidden();
        }
        tab.page().close();
    }

    @Test
    void aPlatformAdminLimitsSuspendsAndDeletesATenantWhileItsMemberHasTwoTabsOpen() {
        Customer other = rig.newCustomer();
        addMember(other, "stranger", "admin");
        Customer leaving = rig.newCustomer();
        leaving.register("A84041000000CCCC", ",'name':'Last fridge'");
        addMember(leaving, "both", "viewer");
        other.api().post("/members", "{'username':'both','role':'admin'}").json(201);
        Tab member = signedIn("both");
        open(member, "/t/" + leaving.id() + "/devices");
        Tab beside = member.beside(rig.anonymous().base() + "/t/" + other.id() + "/audit");
        beside.page().getByLabel("Search").fill("STRANGER");
        assertThat(beside.main()).containsText("1 entry");
        beside.screenshot("audit");
        assertThat(member.main()).containsText("Last fridge");

        Tab root = signedIn("root");
        root.goTo("Tenants");
        Locator row = root.main().locator(".tenants tr", new Locator.LocatorOptions().setHasText(leaving.id()));
        row.getByText("Quotas").click();
        root.field("Devices").fill("ten");
        root.submit("Save");
        assertThat(root.dialog()).containsText("Give a whole number");
        root.field("Devices").fill("10");
        root.field("Days of readings").fill("90");
        root.screenshot("quotas");
        root.submit("Save");
        assertThat(row).containsText("1 of 10");
        assertThat(row).containsText("kept 90 days");
        Assertions.assertThat(root.page()
                        .waitForDownload(() -> row.getByText("Export").click())
                        .path())
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("PK")
                .contains("profiles.yaml");
        row.getByText("Suspend").click();
        root.submit("Suspend tenant");
        assertThat(row).containsText("Suspended");
        root.screenshot("tenants");
        assertThat(member.page()).hasURL(Pattern.compile("/t/" + other.id() + "$"));
        assertThat(beside.main()).containsText("1 entry");

        row.getByText("Delete").click();
        root.field("Its id").fill(leaving.id());
        root.submit("Delete tenant");
        assertThat(row).containsText("Being deleted");
        Stream.of(root, member, beside).forEach(tab -> tab.page().close());
    }

    @Test
    void anOperatorCorrectsAColumnImportsALargeFileAndExportsWhatIsFiltered() throws IOException {
        Customer moving = rig.newCustomer();
        addMember(moving, "mover", "operator");
        Tab tab = signedIn("mover");
        tab.goTo("Devices");
        tab.link("Import a file").click();
        String file =
                "Serial;Label;Site;AppKey\nA84041000000DD01;<i>Cellar</i>;north;secret\nA84041000000DD02;Shop;south;secret"
                        + (" ".repeat(1000) + "\n").repeat(3000);
        tab.main()
                .locator("input[type=file]")
                .setInputFiles(new FilePayload("fleet.csv", "text/csv", file.getBytes(StandardCharsets.UTF_8)));
        assertThat(tab.main()).containsText("2 errors");

        tab.choose(
                tab.main()
                        .locator("vaadin-select", new Locator.LocatorOptions().setHasText("Model"))
                        .first(),
                "LHT65N");
        assertThat(tab.main()).containsText("label: Shop");
        tab.choose(tab.main().locator(".import-columns vaadin-select").nth(1), "Name");
        assertThat(tab.main().locator("table")).not().containsText("label: Shop");
        assertThat(tab.main()).containsText("<i>Cellar</i>");
        tab.screenshot("import");
        tab.button("Import 2 devices").click();
        assertThat(tab.main()).containsText("Imported: 2 created");

        tab.main().locator("textarea").evaluate("""
area => {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text', 'A84041000000DD02 '.repeat(60000));
  area.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true}));
}""");
        assertThat(tab.page().locator("vaadin-notification-card").last()).containsText("Save the list as a file");
        tab.main().locator("textarea").fill("A84041000000DD02, a8:40:41:00:00:00:dd:03");
        tab.button("Preview the pasted list").click();
        tab.button("Import 1 device").click();
        assertThat(tab.main()).containsText("1 created, 0 updated, 1 unchanged");

        open(tab, "/t/" + moving.id() + "/devices?q=north");
        Assertions.assertThat(tab.download("Export as CSV"))
                .contains("<i>Cellar</i>")
                .doesNotContain("Shop", "secret");
        tab.screenshot("export");
        tab.page().close();
    }
}
