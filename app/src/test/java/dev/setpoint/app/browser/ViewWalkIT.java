package dev.setpoint.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import com.vaadin.flow.router.Route;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Environments;
import dev.setpoint.app.rig.Furnished;
import dev.setpoint.app.rig.Rig;
import dev.setpoint.domain.account.SignIn;
import dev.setpoint.domain.common.Secret;
import dev.setpoint.ui.host.Routes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens every view as nobody, as each role and as another tenant, in a tenant whose every name is markup. */
class ViewWalkIT {
    private static final String PASSWORD = "a long password";
    private static final Set<String> FOR_ADMINS = Set.of("t/:tenant/settings", "t/:tenant/audit");
    private static final String FOR_THE_PLATFORM = "tenants";

    /** Buttons that change nothing, and so are a viewer's too. */
    private static final Pattern HARMLESS =
            Pattern.compile("Show report|Chart|Report|Add limits|Select all.*|Explain|Decode|Clear.*|Copy");

    private static final List<String> VIEWS = Stream.of(Routes.class.getClasses())
            .map(view -> view.getAnnotation(Route.class).value())
            .filter(route -> !route.isEmpty())
            .sorted()
            .toList();

    private static Chromium chromium;
    private static Rig rig;
    private static Customer customer;
    private static Customer other;
    private static Furnished things;

    @BeforeAll
    static void start(@TempDir Path dataDir) {
        chromium = Chromium.launch();
        rig = new Rig(dataDir);
        customer = rig.newCustomer();
        other = rig.newCustomer();
        things = new Furnished(rig, customer);
        customer.api()
                .post(things.fill("/alarms/$alarm/acknowledge"), things.fill("{'comment':'$name'}"))
                .json(200);
        rig.catchUp();
        Stream.of("viewer", "operator", "admin").forEach(role -> addMember(customer, role, role));
        addMember(other, "stranger", "admin");
        SignIn signIn = rig.core().signIn();
        signIn.setUp(signIn.setupToken().orElseThrow(), "root", new Secret(PASSWORD));
    }

    @AfterAll
    static void stop() {
        if (chromium != null) {
            rig.close();
            chromium.close();
        }
    }

    @Test
    void nobodyGetsFurtherThanTheSignIn() {
        Assertions.assertThat(VIEWS)
                .allSatisfy(view -> Assertions.assertThat(
                                rig.anonymous().get(address(view, customer)).header("Location"))
                        .startsWith("/sign-in"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"viewer", "operator", "admin"})
    void aRoleSeesWhatItMayAndNamesStayText(String role) {
        Tab tab = signedIn(role);
        for (String view : VIEWS) {
            boolean refused = view.equals(FOR_THE_PLATFORM)
                    || (FOR_ADMINS.contains(view) && !role.equals("admin"))
                    || (view.matches(".*/(console|import)") && role.equals("viewer"));
            String headline = open(tab, address(view, customer));

            Assertions.assertThat(headline).as(view).matches(refused ? "No access" : "(?!No access|Not found|This ).+");
            assertThat(tab.page().locator(".injected")).hasCount(0);
            if (role.equals("viewer")) {
                Assertions.assertThat(
                                tab.main().locator("vaadin-button:visible").allInnerTexts())
                        .as(view)
                        .allMatch(HARMLESS.asMatchPredicate());
            }
        }
        tab.page().close();
    }

    @Test
    void theApiReferenceIsOpenToAllAndMakesCalls() {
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
    void anotherTenantFindsNothingByEitherAddress() {
        Tab tab = signedIn("stranger");
        for (String view :
                VIEWS.stream().filter(route -> route.contains(":tenant")).toList()) {
            Assertions.assertThat(open(tab, address(view, customer))).as(view).isEqualTo("Not found");
            if (view.contains(":id")) {
                Assertions.assertThat(open(tab, address(view, other))).as(view).isEqualTo("Not found");
            }
            assertThat(tab.page().locator("body")).not().containsText("injected");
        }
        tab.page().close();
    }

    @Test
    void aPlatformAdminLimitsSuspendsAndDeletesATenantWhileItsMemberHasTwoTabsOpen() {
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

    private static void addMember(Customer tenant, String name, String role) {
        tenant.api()
                .post("/members", "{'username':'%s','password':'%s','role':'%s'}".formatted(name, PASSWORD, role))
                .json(201);
    }

    private static Tab signedIn(String name) {
        Tab tab = chromium.open(rig.anonymous().base());
        tab.signIn(name, PASSWORD);
        assertThat(tab.main().locator("h1")).hasText("Overview");
        return tab;
    }

    /** The id is that of the kind of thing which the view lists. */
    private static String address(String view, Customer tenant) {
        return things.fill("/"
                + view.replace("policies/:id", "policies/$policy")
                        .replaceFirst("(\\w+)s/:id", "$1s/\\$$1")
                        .replace(":tenant", tenant.id()));
    }

    /** Follows a link within the loaded page, which is much quicker than loading it again, and returns the new headline. */
    private static String open(Tab tab, String address) {
        // The router drops a click that comes while it is still finishing the one before.
        tab.page().waitForFunction("Object.values(Vaadin.Flow.clients).every(client => !client.isActive?.())");
        tab.page().evaluate("""
                        address => {
                          document.querySelectorAll('main h1').forEach(headline => headline.classList.add('former'));
                          const link = Object.assign(document.body.appendChild(document.createElement('a')), {href: address});
                          link.click();
                          link.remove();
                        }""", address);
        return tab.main().locator("h1:not(.former)").innerText();
    }
}
