package dev.setpoint.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Rig;
import dev.setpoint.domain.account.SignIn;
import dev.setpoint.domain.common.Secret;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** One browser and one running product for a test class, with the platform admin "root". */
abstract class InBrowser {
    static final String PASSWORD = "a long password";

    static Chromium chromium;
    static Rig rig;

    @BeforeAll
    static void start(@TempDir Path dataDir) {
        chromium = Chromium.launch();
        rig = new Rig(dataDir);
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

    static void addMember(Customer tenant, String name, String role) {
        tenant.api()
                .post("/members", "{'username':'%s','password':'%s','role':'%s'}".formatted(name, PASSWORD, role))
                .json(201);
    }

    static Tab signedIn(String name) {
        Tab tab = chromium.open(rig.anonymous().base());
        tab.signIn(name, PASSWORD);
        assertThat(tab.main().locator("h1")).hasText("Overview");
        return tab;
    }

    /** Follows a link within the loaded page, which is much quicker than loading it again, and returns the new headline. */
    static String open(Tab tab, String address) {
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
