package dev.setpoint.app.api;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Answer;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Events;
import dev.setpoint.app.rig.Haulier;
import dev.setpoint.app.rig.OnSharedRig;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AccessTest extends OnSharedRig {
    private static final String EUI = "A840410000000001";
    private static final String ROLLOUT =
            "{'selector':{'all':true},'settings':{'uplinkInterval':600},'startAt':'2027-01-01T00:00:00Z'}";

    private static final String PROFILE =
            "{'name':'Fleet','selector':{'model':'LHT65N'},'settings':{'uplinkInterval':900}}";
    private static final String SCHEDULE = "{'selector':{'all':true},'action':'reboot','days':['sun'],'at':'03:00'}";
    private static final String JOB = "{'selector':{'all':true},'operation':'tag','tags':{'site':'north'}}";

    private static final String POLICY = "{'name':'Rooms','selector':{'all':true},'metric':'temperature','high':30}";

    private static final String REPORT =
            "{'selector':{'all':true},'from':'2026-03-01T00:00:00Z','to':'2026-04-01T00:00:00Z'}";

    private static final String MAILING =
            "{'selector':{'all':true},'frequency':'monthly','recipients':['qa@example.com']}";

    private record Route(String role, String method, String path, String body) {
        Answer call(Client client) {
            return client.send(method, path, body);
        }
    }

    private List<Route> routes;

    @BeforeEach
    void listEveryRouteOfATenant() {
        customer.register(EUI, "");
        String truck = new Haulier(rig, customer).parked(spec -> spec).imei();
        String device = "/devices/" + EUI;
        String connection = "/connections/" + customer.connectionId();
        String rollout = "/rollouts/"
                + customer.api().post("/rollouts", ROLLOUT).json(201).get("id").asText();
        String token = "/tokens/"
                + customer.api()
                        .post("/tokens", "{'name':'spare','role':'viewer'}")
                        .json(201)
                        .get("id")
                        .asText();
        String profile = "/profiles/"
                + customer.api().post("/profiles", PROFILE).json(201).get("id").asText();
        String schedule = "/schedules/"
                + customer.api()
                        .post("/schedules", SCHEDULE)
                        .json(201)
                        .get("id")
                        .asText();
        String job =
                "/jobs/" + customer.api().post("/jobs", JOB).json(202).get("id").asText();
        String policy = "/alarm-policies/"
                + customer.api()
                        .post("/alarm-policies", POLICY)
                        .json(201)
                        .get("id")
                        .asText();
        customer.webhook().post("", Events.uplink(EUI, rig.simulation().now(), 1, 2, "CBF60DAC0376010ADD7FFF"));
        String alarm =
                "/alarms/" + customer.api().read("/alarms").at("/items/0/id").asText();
        String mailing = "/report-schedules/"
                + customer.api()
                        .post("/report-schedules", MAILING)
                        .json(201)
                        .get("id")
                        .asText();
        routes = new ArrayList<>(notificationRoutes());
        Stream.of(device + "/completeness", "/report-schedules", mailing)
                .forEach(path -> routes.add(new Route("viewer", "GET", path, "")));
        routes.addAll(List.of(
                new Route("viewer", "POST", "/reports", REPORT),
                new Route("operator", "POST", "/report-schedules", MAILING),
                new Route("operator", "PUT", mailing, MAILING),
                new Route("operator", "DELETE", mailing, "")));
        Stream.of("/alarm-policies", "/alarm-policies/templates", policy, policy + "/coverage", alarm)
                .forEach(path -> routes.add(new Route("viewer", "GET", path, "")));
        routes.addAll(List.of(
                new Route("viewer", "POST", "/alarm-policies", POLICY.replace("30", "30,'dryRun':true")),
                new Route("operator", "POST", "/alarm-policies", POLICY),
                new Route("operator", "PATCH", policy, "{'high':31}"),
                new Route("operator", "POST", policy + "/rollout", "{}"),
                new Route("operator", "POST", alarm + "/acknowledge", "{}"),
                new Route("operator", "DELETE", policy, "")));
        Stream.of(
                        "",
                        "/overview",
                        "/connections",
                        connection,
                        "/devices",
                        device,
                        device + "/readings",
                        device + "/frames",
                        device + "/commands",
                        "/devices/" + truck + "/password",
                        "/alarms",
                        "/discovered",
                        "/drift",
                        "/firmware",
                        "/rollouts",
                        rollout,
                        rollout + "/devices",
                        rollout + "/result",
                        "/profiles",
                        "/profiles/export",
                        profile,
                        profile + "/revisions",
                        "/schedules",
                        schedule,
                        "/upcoming",
                        "/jobs",
                        job,
                        job + "/devices",
                        "/preferences")
                .forEach(path -> routes.add(new Route("viewer", "GET", path, "")));
        Stream.of("approve", "pause", "resume")
                .forEach(control -> routes.add(new Route("operator", "POST", schedule + "/" + control, "")));
        Stream.of("approve", "pause", "resume", "advance", "retry", "cancel", "rollback")
                .forEach(control -> routes.add(new Route("operator", "POST", rollout + "/" + control, "")));
        routes.addAll(List.of(
                new Route(
                        "operator",
                        "POST",
                        "/devices",
                        "{'id':'A840410000000002','model':'LHT65N','connection':'" + customer.connectionId() + "'}"),
                new Route("operator", "PATCH", device, "{'name':'Renamed'}"),
                new Route("operator", "POST", "/discovered/adopt", "{'all':true,'model':'LHT65N'}"),
                new Route("operator", "POST", "/rollouts", ROLLOUT),
                new Route("operator", "POST", "/profiles", PROFILE),
                new Route("operator", "PATCH", profile, "{'priority':1}"),
                new Route("operator", "POST", "/profiles/import", "profiles: []"),
                new Route("operator", "POST", profile + "/rollout", "{}"),
                new Route("operator", "POST", profile + "/withdraw", "{}"),
                new Route("operator", "DELETE", profile, ""),
                new Route("operator", "POST", "/schedules", SCHEDULE),
                new Route("operator", "DELETE", schedule, ""),
                new Route("operator", "POST", "/jobs", JOB),
                new Route(
                        "admin",
                        "POST",
                        "/jobs",
                        "{'selector':{'model':'GL601'},'operation':'delete','confirm':'delete 1'}"),
                new Route(
                        "admin",
                        "POST",
                        "/schedules",
                        SCHEDULE.replace("'reboot'", "'eraseLog','confirm':'erase the log'")),
                new Route("admin", "PATCH", "/preferences", "{'approval':false}"),
                new Route("operator", "POST", "/drift/reapply", "{'selector':{'all':true}}"),
                new Route("operator", "POST", "/drift/accept", "{'selector':{'all':true},'setting':'alarm'}"),
                new Route("operator", "POST", "/actions", "{'selector':{'all':true},'action':'reboot'}"),
                new Route(
                        "operator", "POST", "/firmware/declare", "{'selector':{'model':'LHT65N'},'firmware':'1.4.1'}"),
                new Route("operator", "POST", device + "/console/script", "{}"),
                new Route("operator", "POST", device + "/console/output", "AT+VER=v1.4.1"),
                new Route(
                        "admin",
                        "POST",
                        "/actions",
                        "{'selector':{'all':true},'action':'eraseLog','confirm':'erase the log'}"),
                new Route(
                        "admin",
                        "POST",
                        "/rollouts",
                        "{'selector':{'all':true},'settings':{'adr':{'mode':'off','dataRate':3}},'confirm':'fixed data rate'}"),
                new Route("admin", "POST", "/devices/" + truck + "/password", "{}"),
                new Route("admin", "GET", "/audit", ""),
                new Route("admin", "GET", "/tokens", ""),
                new Route("admin", "POST", "/tokens", "{'name':'more','role':'admin'}"),
                new Route("admin", "DELETE", token, ""),
                new Route("admin", "GET", "/members", ""),
                new Route(
                        "admin",
                        "POST",
                        "/members",
                        "{'username':'" + customer.id() + "','password':'long enough','role':'viewer'}"),
                new Route("admin", "POST", "/members/" + customer.id() + "/password-reset", ""),
                new Route("admin", "DELETE", "/members/" + customer.id(), ""),
                new Route("admin", "POST", "/invitations", "{'username':'guest','role':'viewer'}"),
                new Route("admin", "GET", "/invitations", ""),
                new Route("admin", "DELETE", "/invitations/guest", ""),
                new Route(
                        "admin",
                        "POST",
                        "/connections",
                        "{'name':'b','kind':'tts','baseUrl':'http://127.0.0.1:1','applicationId':'app','apiKey':'k'}"),
                new Route("admin", "PATCH", connection, "{'name':'Renamed'}"),
                new Route("admin", "POST", connection + "/webhook-secret", ""),
                new Route("admin", "POST", connection + "/test", ""),
                new Route("admin", "POST", connection + "/webhook", ""),
                new Route("operator", "GET", connection + "/devices", ""),
                new Route("operator", "POST", connection + "/import", "{'all':true,'model':'LHT65N'}"),
                new Route("admin", "GET", connection + "/profiles", ""),
                new Route(
                        "admin",
                        "POST",
                        connection + "/devices",
                        "{'id':'A840410000000003','model':'LHT65N','joinEui':'A840410000000100','appKey':'"
                                + "0F".repeat(16) + "','profile':'EU_863_870_TTN'}"),
                new Route("admin", "DELETE", connection, ""),
                new Route("admin", "DELETE", device, "")));
    }

    private List<Route> notificationRoutes() {
        String mail = "{'name':'Desk','kind':'email','recipients':['ana@example.com']}";
        String id =
                customer.api().post("/destinations", mail).json(201).get("id").asText();
        String destination = "/destinations/" + id;
        String duty = "{'name':'Duty','steps':[{'destinations':['" + id + "']}]}";
        String route = "/routes/"
                + customer.api().post("/routes", duty).json(201).get("id").asText();
        return List.of(
                new Route("viewer", "GET", "/destinations", ""),
                new Route("viewer", "GET", destination, ""),
                new Route("viewer", "GET", "/routes", ""),
                new Route("viewer", "GET", route, ""),
                new Route("viewer", "GET", "/deliveries", ""),
                new Route("operator", "POST", destination + "/test", ""),
                new Route("operator", "POST", "/routes", duty),
                new Route("operator", "PUT", route, duty),
                new Route("operator", "DELETE", route, ""),
                new Route("admin", "POST", "/destinations", mail),
                new Route("admin", "PATCH", destination, "{'name':'Renamed'}"),
                new Route("admin", "DELETE", destination, ""));
    }

    @Test
    void noRouteAnswersWithoutAToken() {
        assertThat(routes)
                .allSatisfy(route -> assertThat(
                                route.call(new Client(customer.api().base())).problem(401))
                        .contains("Bearer"));
        assertThat(rig.anonymous().get("/health").status()).isEqualTo(200);
    }

    @Test
    void anotherTenantsAnythingLooksLikeNothing() {
        Client intruder =
                new Client(customer.api().base(), rig.newCustomer().api().headers());

        assertThat(routes)
                .allSatisfy(route -> assertThat(route.call(intruder).problem(404))
                        .isEqualTo("There is no tenant \"" + customer.id() + "\"."));
    }

    @Test
    void anotherTenantsIdsMeanNothingInOnesOwn() {
        Customer other = rig.newCustomer();

        assertThat(routes)
                .filteredOn(route -> route.path().lastIndexOf('/') > 0
                        && !route.path()
                                .matches("/(drift|discovered|firmware)/.*|/profiles/(import|export)|.*/templates"))
                .hasSize(56)
                .allSatisfy(route -> assertThat(route.call(other.api()).status())
                        .as("%s", route)
                        .isEqualTo(404));
        assertThat(other.api()
                        .post(
                                "/devices",
                                "{'id':'" + EUI + "','model':'LHT65N','connection':'" + customer.connectionId() + "'}")
                        .problem(422))
                .startsWith("connection:");
        assertThat(other.api().read("/devices").get("items")).isEmpty();
        assertThat(new Client(rig.platform().base(), other.api().headers())
                        .read("/tenants")
                        .findValuesAsText("id"))
                .containsExactly(other.id());
    }

    @Test
    void eachRouteNeedsItsRoleAndNoMore() {
        List<String> roles = List.of("viewer", "operator", "admin");
        Map<String, Client> clients = roles.stream().collect(toMap(role -> role, customer::apiAs));

        for (Route route : routes) {
            for (String lesser : roles.subList(0, roles.indexOf(route.role()))) {
                assertThat(route.call(clients.get(lesser)).problem(403))
                        .containsPattern("needs the (operator|admin) role, and yours is " + lesser);
            }
            assertThat(route.call(clients.get(route.role())).status())
                    .as("%s", route)
                    .isIn(200, 201, 202, 204, 409);
        }
        assertThat(customer.api().read("/audit").findValuesAsText("action"))
                .contains(
                        "tenant.create",
                        "token.create",
                        "token.revoke",
                        "member.create",
                        "member.remove",
                        "connection.create",
                        "connection.update",
                        "connection.renew-secret",
                        "device.register",
                        "device.update",
                        "device.remove",
                        "rollout.create",
                        "action.create",
                        "firmware.declare",
                        "device.console",
                        "device.change-password",
                        "rollout.cancel",
                        "profile.create",
                        "profile.revise",
                        "schedule.create",
                        "schedule.pause",
                        "schedule.delete",
                        "job.create",
                        "tenant.preferences");
    }

    @Test
    void onlyThePlatformCreatesTenants() {
        assertThat(new Client(rig.platform().base(), customer.api().headers())
                        .post("/tenants", "{'id':'mine','name':'Mine'}")
                        .problem(403))
                .contains("platform");
        assertThat(rig.platform().get("/tenants/none/devices").status()).isEqualTo(404);
    }

    @Test
    void onlyThePlatformRollsOutAcrossTenants() {
        String body = "{'tenants':['" + customer.id() + "']," + ROLLOUT.substring(1);

        assertThat(new Client(rig.platform().base()).post("/rollouts", body).status())
                .isEqualTo(401);
        assertThat(new Client(rig.platform().base(), customer.api().headers())
                        .post("/rollouts", body)
                        .problem(403))
                .contains("platform");
        assertThat(rig.platform().post("/rollouts", body).status()).isEqualTo(201);
    }

    @Test
    void aRevokedTokenStopsWorking() {
        JsonNode token = customer.api()
                .post("/tokens", "{'name':'brief','role':'viewer'}")
                .json(201);

        customer.api().send("DELETE", "/tokens/" + token.get("id").asText(), "");

        assertThat(customer.api()
                        .bearing(token.get("token").asText())
                        .get("/devices")
                        .status())
                .isEqualTo(401);
    }

    @Test
    void noSecretIsShownAgain() {
        assertThat(routes)
                .filteredOn(route -> route.method().equals("GET"))
                .allSatisfy(route -> assertThat(route.call(customer.api()).body())
                        .doesNotContain(customer.application().apiKey(), "sphook_", "sptoken_"));
    }
}
