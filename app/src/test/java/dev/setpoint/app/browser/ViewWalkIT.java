package dev.setpoint.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Keyboard;
import com.vaadin.flow.router.Route;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Furnished;
import dev.setpoint.ui.host.Routes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens every view as nobody, as each role and as another tenant, in a tenant whose every name is markup. */
class ViewWalkIT extends InBrowser {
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

    private static Customer customer;
    private static Customer other;
    private static Furnished things;

    @BeforeAll
    static void furnish() {
        customer = rig.newCustomer();
        other = rig.newCustomer();
        things = new Furnished(rig, customer);
        customer.api()
                .post(things.fill("/alarms/$alarm/acknowledge"), things.fill("{'comment':'$name'}"))
                .json(200);
        rig.catchUp();
        Stream.of("viewer", "operator", "admin").forEach(role -> addMember(customer, role, role));
        addMember(other, "stranger", "admin");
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
    void axeFindsNoFaultInEitherSetOfColours() {
        Tab tab = signedIn("root");
        List<String> faults = new ArrayList<>();
        for (String view : VIEWS) {
            open(tab, address(view, customer));
            tab.accessibilityFaults().forEach(fault -> faults.add(view + ": " + fault));
        }
        Assertions.assertThat(faults).isEmpty();
        tab.page().close();
    }

    @Test
    void theKeyboardSkipsTheMenuSelectsADeviceAndSubmitsADialog() {
        Tab tab = signedIn("operator");
        Keyboard keys = tab.page().keyboard();
        keys.press("Tab");
        keys.press("Enter");
        assertThat(tab.main()).isFocused();

        open(tab, address("t/:tenant/devices", customer));
        assertThat(tab.main().locator("vaadin-grid a").first()).isVisible();
        tab.main().getByText(Pattern.compile("^Select all \\d")).focus();
        Stream.of("Tab", "Tab", "Space").forEach(keys::press);
        assertThat(tab.main()).containsText(Pattern.compile("1 of \\d+ selected"));

        open(tab, address("t/:tenant/devices/:id", customer));
        tab.button("Edit").press("Enter");
        assertThat(tab.field("Name")).isFocused();
        keys.press("Enter");
        assertThat(tab.dialog()).isHidden();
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

    /** The id is that of the kind of thing which the view lists. */
    private static String address(String view, Customer tenant) {
        return things.fill("/"
                + view.replace("policies/:id", "policies/$policy")
                        .replaceFirst("(\\w+)s/:id", "$1s/\\$$1")
                        .replace(":tenant", tenant.id()));
    }
}
