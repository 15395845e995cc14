package dev.setpoint.app.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Answer;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Customer;
import dev.setpoint.app.rig.Events;
import dev.setpoint.app.rig.Furnished;
import dev.setpoint.app.rig.Haulier;
import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.simulator.gl601.Gl601;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.io.IOException;
import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What platform admins do to a tenant, and what that does to its devices. */
class TenantLifeTest extends OnSharedRig {
    private static final String EUI = Furnished.EUI;

    @Test
    void aSuspendedTenantIsNeitherHeardNorServedUntilItIsResumed() {
        Lht65n sensor = joinedFreezer("1.4.1");
        Haulier haulier = new Haulier(rig, customer);
        Gl601 truck = haulier.parked(spec -> spec);
        assertThat(platform().post("/suspend", "").json(200).get("status").asText())
                .isEqualTo("suspended");
        platform()
                .post("/rollouts", "{'selector':{'model':'LHT65N'},'settings':{'uplinkInterval':600}}")
                .json(201);
        int readings = readings(sensor.devEui());
        int downlinks = sensor.downlinks().size();
        rig.run(Duration.ofHours(2), Duration.ofMinutes(10));

        assertThat(customer.webhook()
                        .post("", Events.measurement(sensor.devEui(), 1))
                        .problem(403))
                .contains("is suspended");
        assertThat(rig.core().gate().admit(new DeviceId(truck.imei()), InetAddress.getLoopbackAddress()))
                .isEmpty();
        assertThat(readings(sensor.devEui())).isEqualTo(readings);
        assertThat(sensor.downlinks()).hasSize(downlinks);
        assertThat(platform().read("/alarms").get("items")).isEmpty();

        platform().post("/resume", "").json(200);
        runUntilState(sensor, "in_sync");
        assertThat(rig.core().gate().admit(new DeviceId(truck.imei()), InetAddress.getLoopbackAddress()))
                .isPresent();
    }

    @Test
    void anExportHasTheTenantsDataAndNoSecret() throws IOException, InterruptedException {
        Furnished things = new Furnished(rig, customer);
        rig.newCustomer().register("A84041000000BBBB", "");

        Map<String, String> files = TenantArchive.read(platform());

        assertThat(files.get("readings.csv")).contains(EUI, ",35.00,88.6,27.81,");
        assertThat(files.get("frames.csv")).contains("CBF60DAC0376010ADD7FFF");
        assertThat(files.get("set-up.csv"))
                .contains(
                        "Token,",
                        "Connection,",
                        "Alarm policy,",
                        "Schedule,",
                        "Destination,",
                        "Route,",
                        "Mailed report,");
        assertThat(files.get("audit.csv")).contains("tenant.export");
        assertThat(List.of(
                        "devices.csv",
                        "settings.csv",
                        "commands.csv",
                        "alarms.csv",
                        things.fill("rollout-$rollout.csv")))
                .allSatisfy(name -> assertThat(files.get(name)).contains(EUI));
        assertThat(files.get("profiles.yaml")).contains("uplinkInterval");
        assertThat(String.join("", files.values()))
                .doesNotContain(customer.application().apiKey(), "sphook_", "sptoken_", "A84041000000BBBB");
    }

    @Test
    void aDeletedTenantLeavesNothingForOneOfTheSameIdAndSparesItsNeighbour() {
        Furnished things = new Furnished(rig, customer);
        Customer neighbour = rig.newCustomer();
        new Furnished(rig, neighbour);
        rig.catchUp();
        String again = "{'id':'" + customer.id() + "','name':'Again'}";

        assertThat(platform().send("DELETE", "", "").problem(422)).startsWith("confirm:");
        assertThat(platform().send("DELETE", "?confirm=" + customer.id(), "").status())
                .isEqualTo(202);
        assertThat(customer.api().get("/devices").status()).isEqualTo(404);
        assertThat(rig.platform().post("/tenants", again).problem(409)).contains("still being deleted");
        rig.catchUp();
        rig.platform().post("/tenants", again).json(201);

        assertThat(customer.api().get("/devices").status()).isEqualTo(401);
        assertThat(List.of("/devices", "/connections", "/alarms", "/rollouts", "/profiles", "/deliveries", "/tokens"))
                .allSatisfy(
                        list -> assertThat(platform().read(list).get("items")).isEmpty());
        assertThat(platform().read("/audit").findValuesAsText("action")).containsExactly("tenant.create");
        assertThat(rig.platform().read("/platform/audit?limit=2").findValuesAsText("action"))
                .containsExactly("tenant.create", "tenant.delete");
        assertThat(neighbour.api().read("/devices/" + EUI + "/readings").get("items"))
                .hasSize(1);
        String cellular = neighbour
                .api()
                .read("/devices?model=GL601")
                .at("/items/0/connection")
                .asText();
        neighbour
                .api()
                .post("/devices", things.fill("{'id':'$truck','model':'GL601','connection':'" + cellular + "'}"))
                .json(201);
    }

    @Test
    void theDeviceQuotaHoldsEvenAgainstCallsAtTheSameTime() {
        limit("'devices':3");

        assertThat(IntStream.range(0, 12)
                        .mapToObj(serial -> CompletableFuture.supplyAsync(
                                () -> register("A8404100000001%02d".formatted(serial))
                                        .status(),
                                task -> new Thread(task).start()))
                        .toList()
                        .stream()
                        .map(CompletableFuture::join))
                .containsOnly(201, 409);
        assertThat(customer.api().read("/devices").get("total").asInt()).isEqualTo(3);
        assertThat(register(EUI).problem(409)).contains("quota of 3 devices");
        customer.webhook().post("", Events.measurement(EUI, 1));
        assertThat(customer.api()
                        .post("/discovered/adopt", "{'all':true,'model':'LHT65N'}")
                        .problem(409))
                .contains("quota of 3 devices");

        limit("'devices':null");
        register(EUI).json(201);
    }

    @Test
    void eventsBeyondTheRateAreRefusedForThatTenantAlone() {
        Customer neighbour = rig.newCustomer();
        customer.register(EUI, "");
        limit("'eventsPerMinute':6");

        assertThat(IntStream.rangeClosed(1, 7)
                        .map(counter -> send(customer, counter).status()))
                .containsExactly(204, 204, 204, 204, 204, 204, 429);
        assertThat(send(customer, 7).problem(429)).contains("quota of 6 events a minute");
        assertThat(send(neighbour, 7).status()).isEqualTo(204);
        assertThat(health().get("troubles").toString()).contains("over its quota");

        rig.simulation().advanceBy(Duration.ofSeconds(10));
        assertThat(Stream.of(7, 8).map(counter -> send(customer, counter).status()))
                .containsExactly(204, 429);
        assertThat(readings(EUI)).isEqualTo(7);
    }

    @Test
    void historyPastTheRetentionGoes() {
        Customer neighbour = rig.newCustomer();
        Instant now = rig.simulation().now();
        for (Customer each : List.of(customer, neighbour)) {
            each.register(EUI, "");
            Stream.of(9, 6, 1)
                    .forEach(days -> each.webhook()
                            .post(
                                    "",
                                    Events.uplink(
                                            EUI, now.minus(Duration.ofDays(days)), 10 - days, 2, Events.MEASUREMENT)));
        }
        limit("'retentionDays':7");
        rig.run(Duration.ofHours(1), Duration.ofHours(1));

        assertThat(readings(EUI)).isEqualTo(2);
        assertThat(customer.api().read("/devices/" + EUI + "/frames").get("items"))
                .hasSize(2);
        assertThat(neighbour.api().read("/devices/" + EUI + "/readings").get("items"))
                .hasSize(3);
    }

    @Test
    void aQuotaThatMakesNoSenseIsRefusedByName() {
        assertThat(platform().send("PATCH", "/quotas", "{'retentionDays':0}").problem(422))
                .startsWith("retentionDays: Give a number from 1");
        assertThat(platform().send("PATCH", "/quotas", "{'devices':'many'}").problem(422))
                .startsWith("devices:");
    }

    @Test
    void thePlatformSeesEachTenantsHealth() {
        new Furnished(rig, customer);
        limit("'devices':5");

        assertThat(Stream.of("/devices", "/openAlarms", "/tenant/quotas/devices")
                        .map(pointer -> health().at(pointer).asInt()))
                .containsExactly(2, 1, 5);
        assertThat(Instant.parse(health().get("lastEventAt").asText()))
                .isEqualTo(rig.simulation().now());
    }

    @Test
    void aFormerWebhookSecretWorksForItsGraceAndNoLonger() {
        String renewal = "/connections/" + customer.connectionId() + "/webhook-secret";
        Client second = customer.webhook()
                .bearing(customer.api()
                        .post(renewal + "?graceSeconds=600", "")
                        .json(200)
                        .get("webhookSecret")
                        .asText());

        assertThat(Stream.of(customer.webhook(), second)
                        .map(hook -> hook.post("", Events.measurement(EUI, 1)).status()))
                .containsExactly(204, 204);
        rig.simulation().advanceBy(Duration.ofMinutes(10));
        assertThat(Stream.of(customer.webhook(), second)
                        .map(hook -> hook.post("", Events.measurement(EUI, 2)).status()))
                .containsExactly(401, 204);
        customer.api().post(renewal, "").json(200);
        assertThat(second.post("", Events.measurement(EUI, 3)).status()).isEqualTo(401);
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

    private Client platform() {
        return rig.platform().under("/tenants/" + customer.id());
    }

    private void limit(String members) {
        platform().send("PATCH", "/quotas", "{" + members + "}").json(200);
    }

    private JsonNode health() {
        return rig.platform()
                .read("/platform/tenants")
                .get("items")
                .valueStream()
                .filter(row -> row.at("/tenant/id").asText().equals(customer.id()))
                .findFirst()
                .orElseThrow();
    }

    private Answer register(String eui) {
        return customer.api()
                .post(
                        "/devices",
                        "{'id':'%s','model':'LHT65N','connection':'%s'}".formatted(eui, customer.connectionId()));
    }

    private static Answer send(Customer owner, int counter) {
        return owner.webhook().post("", Events.measurement(EUI, counter));
    }

    private int readings(String eui) {
        return platform().read("/devices/" + eui + "/readings").get("items").size();
    }
}
