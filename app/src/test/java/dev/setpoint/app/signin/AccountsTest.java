package dev.setpoint.app.signin;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Answer;
import dev.setpoint.app.rig.Browser;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.domain.access.Role;
import dev.setpoint.domain.access.TenantId;
import dev.setpoint.domain.account.SignIn;
import dev.setpoint.domain.common.Secret;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AccountsTest extends OnSharedRig {
    private static final String PASSWORD = "a long password";
    private static final String ANOTHER = "another long password";

    private String name;

    @BeforeEach
    void chooseName() {
        name = "ann@" + customer.id();
    }

    @Test
    void anInvitationMakesAnAccountOnce() {
        String link = invite(customer, "operator");
        assertThat(customer.api().read("/invitations").toString())
                .contains(name, "operator")
                .doesNotContain(token(link));
        Browser ann = browser();
        assertThat(ann.get(link).body()).contains("You are invited as operator", name);
        assertThat(choose(ann, link, "short").body()).contains("10 to 200 characters");
        assertThat(ann.submit("/join", "token", token(link), "password", PASSWORD, "repeat", ANOTHER)
                        .body())
                .contains("differ");

        assertThat(choose(ann, link, PASSWORD).header("Location")).isEqualTo("/t/" + customer.id());

        assertThat(ann.isSignedIn()).isTrue();
        assertThat(customer.api().read("/members").findValuesAsText("role")).containsExactly("operator");
        assertThat(customer.api().read("/invitations").get("items")).isEmpty();
        assertThat(choose(browser(), link, ANOTHER).status()).isEqualTo(403);
        assertThat(customer.api().read("/audit").toString())
                .contains("invitation.create", "invitation.accept")
                .doesNotContain(token(link), PASSWORD);
    }

    @Test
    void anInvitationDoesNotOpenAnAccountThatExists() {
        addMember();
        Customer other = rig.newCustomer();
        String link = invite(other, "viewer");

        assertThat(choose(browser(), link, ANOTHER).status()).isEqualTo(401);
        Browser ann = browser();
        assertThat(choose(ann, link, PASSWORD).status()).isEqualTo(303);

        assertThat(rig.core().signIn().actorOf(ann.session()).orElseThrow().roles())
                .isEqualTo(Map.of(new TenantId(customer.id()), Role.ADMIN, new TenantId(other.id()), Role.VIEWER));
        assertThat(other.api()
                        .post("/invitations", "{'username':'" + name + "','role':'admin'}")
                        .problem(422))
                .contains("member already");
    }

    @Test
    void anInvitationEndsWhenReplacedWithdrawnOvertakenOrAWeekOld() {
        String replaced = invite(customer, "admin");
        String withdrawn = invite(customer, "viewer");
        assertThat(statuses(replaced, withdrawn)).containsExactly(403, 200);
        customer.api().send("DELETE", "/invitations/" + name, "");
        assertThat(statuses(withdrawn)).containsExactly(403);

        String old = invite(customer, "viewer");
        rig.simulation().advanceBy(Duration.ofDays(7));
        assertThat(statuses(old)).containsExactly(403);

        String overtaken = invite(customer, "viewer");
        addMember();
        assertThat(statuses(overtaken)).containsExactly(403);
    }

    @Test
    void changingAPasswordNeedsTheOldOneAndEndsTheOtherSessions() {
        addMember();
        Browser here = signedIn();
        Browser elsewhere = signedIn();
        String link = resetLink();

        assertThat(here.submit("/password", "current", "a guess", "password", ANOTHER, "repeat", ANOTHER)
                        .status())
                .isEqualTo(401);
        assertThat(here.submit("/password", "current", PASSWORD, "password", ANOTHER, "repeat", ANOTHER)
                        .status())
                .isEqualTo(303);

        assertThat(List.of(here.isSignedIn(), elsewhere.isSignedIn())).containsExactly(true, false);
        assertThat(statuses(link)).containsExactly(403);
        assertThat(browser().signIn(name, PASSWORD).status()).isEqualTo(401);
        assertThat(browser().signIn(name, ANOTHER).status()).isEqualTo(303);
        assertThat(browser().get("/password").header("Location")).isEqualTo("/sign-in?next=/password");
    }

    @Test
    void aResetLinkWorksOnceAndForADay() {
        addMember();
        String old = resetLink();
        rig.simulation().advanceBy(Duration.ofDays(1));
        assertThat(statuses(old)).containsExactly(403);
        String link = resetLink();
        Browser before = signedIn();

        assertThat(choose(browser(), link, ANOTHER).status()).isEqualTo(303);

        assertThat(before.isSignedIn()).isFalse();
        assertThat(choose(browser(), link, PASSWORD).status()).isEqualTo(403);
        assertThat(browser().signIn(name, ANOTHER).status()).isEqualTo(303);
        assertThat(customer.api().read("/audit").findValuesAsText("action"))
                .contains("account.reset-link", "account.reset-password");
    }

    @Test
    void aResetNeverLeadsIntoAnotherTenant() {
        addMember();
        String madeBefore = resetLink();
        Customer other = rig.newCustomer();
        other.api()
                .post("/members", "{'username':'" + name + "','role':'viewer'}")
                .json(201);
        String byPlatform = "/accounts/" + name + "/password-reset";

        assertThat(statuses(madeBefore)).containsExactly(403);
        assertThat(other.api().post("/members/" + name + "/password-reset", "").problem(403))
                .contains("platform admin");
        assertThat(new Client(rig.platform().base(), other.api().headers())
                        .post(byPlatform, "")
                        .problem(403))
                .contains("platform admin");
        assertThat(statuses(
                        rig.platform().post(byPlatform, "").json(201).get("url").asText()))
                .containsExactly(200);
    }

    @Test
    void aTenantsAdminCannotResetAPlatformAdmin() {
        SignIn signIn = rig.core().signIn();
        signIn.setUp(signIn.setupToken().orElseThrow(), name, new Secret(PASSWORD));
        customer.api()
                .post("/members", "{'username':'" + name + "','role':'viewer'}")
                .json(201);

        assertThat(customer.api()
                        .post("/members/" + name + "/password-reset", "")
                        .problem(403))
                .contains("rights beyond");
    }

    @Test
    void aTokenShowsItsLastUseAndExpires() {
        Instant now = rig.simulation().now();
        Instant end = now.plus(Duration.ofHours(1));
        assertThat(customer.api()
                        .post("/tokens", "{'name':'late','role':'viewer','expiresAt':'" + now + "'}")
                        .problem(422))
                .startsWith("expiresAt:");
        JsonNode issued = customer.api()
                .post("/tokens", "{'name':'brief','role':'viewer','expiresAt':'" + end + "'}")
                .json(201);
        Client program = customer.api().bearing(issued.get("token").asText());
        assertThat(issued.get("lastUsedAt").isNull()).isTrue();

        program.read("");
        rig.simulation().advanceBy(Duration.ofMinutes(59));
        program.read("");
        rig.simulation().advanceBy(Duration.ofMinutes(1));

        assertThat(program.get("").problem(401)).contains("expired at " + end);
        JsonNode listed = customer.api().read("/tokens").at("/items/1");
        assertThat(listed.get("expiresAt").asText()).isEqualTo(end.toString());
        assertThat(listed.get("lastUsedAt").asText())
                .isEqualTo(end.minusSeconds(60).toString());
    }

    private void addMember() {
        customer.api()
                .post("/members", "{'username':'" + name + "','password':'" + PASSWORD + "','role':'admin'}")
                .json(201);
    }

    private String invite(Customer host, String role) {
        return host.api()
                .post("/invitations", "{'username':'" + name + "','role':'" + role + "'}")
                .json(201)
                .get("url")
                .asText();
    }

    private String resetLink() {
        return customer.api()
                .post("/members/" + name + "/password-reset", "")
                .json(201)
                .get("url")
                .asText();
    }

    private Browser signedIn() {
        Browser browser = browser();
        assertThat(browser.signIn(name, PASSWORD).status()).isEqualTo(303);
        return browser;
    }

    private static Answer choose(Browser browser, String link, String password) {
        return browser.submit(
                URI.create(link).getPath(), "token", token(link), "password", password, "repeat", password);
    }

    private static List<Integer> statuses(String... links) {
        return Stream.of(links).map(link -> browser().get(link).status()).toList();
    }

    private static String token(String link) {
        return link.substring(link.indexOf('=') + 1);
    }

    private static Browser browser() {
        return new Browser(rig.anonymous());
    }
}
