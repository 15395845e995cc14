package dev.setpoint.app.access;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.Answer;
import dev.setpoint.app.rig.Browser;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Events;
import dev.setpoint.app.rig.Furnished;
import dev.setpoint.app.rig.OnSharedRig;
import io.micronaut.http.HttpMethod;
import io.micronaut.web.router.UriRouteInfo;
import io.micronaut.web.router.UriRouteMatch;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Calls every route as nobody, as each role, as another tenant and while suspended. */
class RouteWalkTest extends OnSharedRig {
    private static final List<String> ROLES = List.of("any", "viewer", "operator", "admin", "platform");
    private static final List<KnownRoute> IN_TENANT =
            KnownRoute.ALL.stream().filter(KnownRoute::isInTenant).toList();

    private Furnished things;

    @BeforeEach
    void furnish() {
        things = new Furnished(rig, customer);
    }

    @Test
    void everyRouteOfTheRouterIsWalkedOrMeantToBeOpen() {
        Set<UriRouteInfo<?, ?>> walked = KnownRoute.ALL.stream()
                .flatMap(route -> rig
                        .router()
                        .find(
                                HttpMethod.parse(route.method()),
                                route.address(customer.id(), things).replaceFirst("\\?.*", ""),
                                null)
                        .<UriRouteInfo<?, ?>>map(UriRouteMatch::getRouteInfo)
                        // The most specific one answers, as /profiles/export does before /profiles/{id}.
                        .min(Comparator.comparingLong(
                                info -> info.getUriMatchTemplate().getVariableSegmentCount()))
                        .stream())
                .collect(toSet());

        assertThat(rig.router()
                        .uriRoutes()
                        .filter(route -> route.getHttpMethod() != HttpMethod.HEAD && !walked.contains(route))
                        .map(route -> route.getUriMatchTemplate().toString())
                        .distinct())
                .containsExactlyInAnyOrder(
                        "/health",
                        "/health/ready",
                        "/metrics",
                        "/api/v1/openapi.json",
                        "/api/docs",
                        "/api/docs/{file}",
                        "/hooks/{tenant}/{connection}",
                        "/hooks/{tenant}/{connection}/{last}",
                        "/sign-in",
                        "/sign-out",
                        "/setup",
                        "/join",
                        "/reset",
                        "/password");
    }

    @Test
    void noRouteAnswersWithoutAToken() {
        assertThat(KnownRoute.ALL)
                .allSatisfy(route ->
                        assertThat(call(route, rig.anonymous()).problem(401)).contains("Bearer"));
    }

    @Test
    void noRouteAnswersToACookie() {
        customer.api()
                .post("/members", things.fill("{'username':'ana-$tenant','password':'long enough','role':'admin'}"))
                .json(201);
        Browser browser = new Browser(rig.anonymous());
        browser.signIn("ana-" + customer.id(), "long enough");

        assertThat(browser.isSignedIn()).isTrue();
        assertThat(KnownRoute.ALL)
                .allSatisfy(route ->
                        assertThat(call(route, browser.withCookies()).status()).isEqualTo(401));
    }

    @Test
    void anotherTenantLooksLikeOneThatDoesNotExist() {
        Client intruder = rig.newCustomer().api();

        assertThat(IN_TENANT)
                .allSatisfy(route -> assertThat(call(route, intruder).problem(404))
                        .isEqualTo("There is no tenant \"" + customer.id() + "\"."));
        assertThat(call(KnownRoute.parse("any GET //tenants"), intruder).body())
                .doesNotContain('"' + customer.id() + '"');
        assertThat(rig.platform().get("/tenants/none/devices").problem(404)).isEqualTo("There is no tenant \"none\".");
    }

    @Test
    void anotherTenantsIdsInAnAddressAreNotFound() {
        Customer other = rig.newCustomer();

        assertThat(IN_TENANT)
                .filteredOn(route -> route.path().matches("[^?]*\\$.*"))
                .hasSizeGreaterThan(60)
                .allSatisfy(
                        route -> assertThat(send(route, other.id(), other.api()).status())
                                .as("%s", route)
                                .isEqualTo(404));
    }

    @Test
    void anotherTenantsIdsInABodyOrAQueryReachNothing() {
        Customer other = rig.newCustomer();
        other.register("A84041000000AAAA", "");
        String desk = other.api()
                .post("/destinations", "{'name':'Own','kind':'email','recipients':['a@example.com']}")
                .json(201)
                .get("id")
                .asText();
        String untouched = everythingReadable();
        Stream<String> selectors =
                Stream.of("{'devices':['$device']}", "{'connection':'$connection'}", "{'profile':'$profile'}");
        Stream<String> bySelector =
                selectors.flatMap(selector -> """
                        POST /rollouts {'selector':%s,'settings':{'uplinkInterval':600}}
                        POST /actions {'selector':%s,'action':'reboot'}
                        POST /jobs {'selector':%s,'operation':'tag','tags':{'a':'b'}}
                        POST /drift/reapply {'selector':%s}
                        POST /drift/accept {'selector':%s,'setting':'alarm'}
                        POST /firmware/declare {'selector':%s,'firmware':'1.4.1'}
                        POST /reports {'selector':%s,'from':'2026-03-01T00:00:00Z','to':'2026-04-01T00:00:00Z'}
                        POST /profiles {'name':'Theirs','selector':%s,'settings':{'uplinkInterval':900}}
                        POST /alarm-policies {'name':'Theirs','selector':%s,'metric':'temperature','high':1,'dryRun':true}
                        POST /schedules {'selector':%s,'action':'reboot','days':['sun'],'at':'03:00'}
                        POST /report-schedules {'selector':%s,'frequency':'monthly','recipients':['qa@example.com']}
                        POST /destinations {'name':'Lake','kind':'readings','url':'http://127.0.0.1:1','selector':%s}
                        """.replace("%s", selector).lines());
        Stream<String> byQuery = Stream.of(
                "GET /devices?connection=$connection",
                "GET /devices?profile=$profile",
                "GET /alarms?device=$device",
                "GET /alarms?policy=$policy",
                "GET /deliveries?destination=$destination");

        assertThat(Stream.concat(bySelector, byQuery)).allSatisfy(line -> {
            Answer answer = send(KnownRoute.parse("admin " + line), other.id(), other.api());
            assertThat(answer.status()).as("%s: %s", line, answer.body()).isIn(200, 201, 404, 409, 422);
            assertThat(answer.body()).doesNotContain("injected");
        });
        assertThat(List.of(
                        "POST /devices {'id':'$device','model':'LHT65N','connection':'$connection'}",
                        "POST /jobs {'selector':{'all':true},'operation':'move','connection':'$connection'}",
                        "POST /jobs {'selector':{'all':true},'operation':'transfer','tenant':'$tenant','connection':'$connection'}",
                        "POST /profiles {'name':'Other','selector':{'connection':'$connection'},'settings':{'uplinkInterval':900}}",
                        "POST /routes {'name':'Theirs','steps':[{'destinations':['$destination']}]}",
                        "POST /routes {'name':'Theirs','policies':['$policy'],'steps':[{'destinations':['" + desk
                                + "']}]}"))
                .allSatisfy(line -> assertThat(send(KnownRoute.parse("admin " + line), other.id(), other.api())
                                .json(line.contains("transfer") ? 403 : 422)
                                .get("detail")
                                .asText())
                        .doesNotContain("no such field"));
        assertThat(new Client(rig.anonymous().base())
                        .bearing(other.webhookSecret())
                        .post(things.fill("/hooks/$tenant/$connection"), Events.measurement(Furnished.EUI, 9))
                        .status())
                .isEqualTo(401);
        assertThat(everythingReadable()).isEqualTo(untouched);
    }

    @Test
    void eachRouteNeedsItsRoleAndNoMoreAndAnswersAsDescribed() {
        Contract contract = new Contract(rig.anonymous());
        Map<String, Client> clients = Map.of(
                "any",
                customer.apiAs("viewer"),
                "viewer",
                customer.apiAs("viewer"),
                "operator",
                customer.apiAs("operator"),
                "admin",
                customer.api(),
                "platform",
                rig.platform());

        for (KnownRoute route : KnownRoute.ALL) {
            for (String lesser : ROLES.subList(1, Math.max(1, ROLES.indexOf(route.role())))) {
                Answer refusal = call(route, clients.get(lesser));
                contract.check(refusal, things.fill(route.body()));
                assertThat(refusal.problem(403))
                        .containsPattern("needs the (operator|admin) role, and yours is " + lesser
                                + "|Only a platform admin|is suspended");
            }
            Answer answer = call(route, clients.get(route.role()));
            assertThat(answer.status()).as("%s: %s", route, answer.body()).isIn(200, 201, 202, 204, 409);
            contract.check(answer, things.fill(route.body()));
        }
    }

    @Test
    void aSuspendedTenantIsClosedToItsOwnAdmins() {
        rig.platform().post("/tenants/" + customer.id() + "/suspend", "").json(200);

        assertThat(IN_TENANT)
                .allSatisfy(route ->
                        assertThat(call(route, customer.api()).problem(403)).contains("is suspended"));
    }

    @Test
    void noSecretIsShownAgain() {
        assertThat(everythingReadable())
                .contains("injected")
                .doesNotContain(customer.application().apiKey(), "sphook_", "sptoken_");
    }

    private String everythingReadable() {
        return IN_TENANT.stream()
                .filter(route -> route.method().equals("GET") && !route.role().equals("platform"))
                .map(route -> call(route, customer.api()).body())
                .collect(joining("\n"));
    }

    private Answer call(KnownRoute route, Client caller) {
        return send(route, customer.id(), caller);
    }

    private Answer send(KnownRoute route, String tenant, Client caller) {
        return new Client(rig.anonymous().base(), caller.headers())
                .send(route.method(), route.address(tenant, things), things.fill(route.body()));
    }
}
