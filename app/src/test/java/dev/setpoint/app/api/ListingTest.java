package dev.setpoint.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Events;
import dev.setpoint.app.rig.OnSharedRig;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ListingTest extends OnSharedRig {
    @Test
    void devicesArePagedFilteredAndSearchedAsText() {
        IntStream.rangeClosed(1, 5)
                .forEach(n -> customer.register(
                        "a84041000000000" + n,
                        ",'name':'%s','tags':{'floor':'%d'}"
                                .formatted(n == 3 ? "100% <b>Kühlraum</b>" : "Fridge " + n, n % 2)));

        assertThat(walk("/devices?limit=2&tag=floor:1", "id"))
                .containsExactly("A840410000000001", "A840410000000003", "A840410000000005");
        assertThat(walk("/devices?q=%25", "name")).containsExactly("100% <b>Kühlraum</b>");
        assertThat(walk("/devices?q=K%C3%9CHL&state=unmanaged&model=lht65n", "id"))
                .containsExactly("A840410000000003");
        assertThat(walk("/audit?limit=3", "action")).hasSize(8);
    }

    @Test
    void readingsArePagedNewestFirstWithinTheirRange() {
        customer.register("A840410000000001", "");
        IntStream.of(3, 0, 4, 1, 2)
                .forEach(n -> customer.webhook().post("", Events.measurement("A840410000000001", n)));

        assertThat(walk(
                        "/devices/a840410000000001/readings?limit=2&from=2026-01-31T09:20:00+01:00&to=2026-01-31T09:00:00Z",
                        "time"))
                .containsExactly("2026-01-31T09:00:00Z", "2026-01-31T08:40:00Z", "2026-01-31T08:20:00Z");
    }

    @Test
    void devicesAreSortedAndTheirFiltersListed() {
        customer.register("A840410000000001", ",'name':'b','firmware':'1.4.1'");
        customer.register("A840410000000002", ",'name':'C','tags':{'floor':'1'}");
        customer.register("A840410000000003", ",'name':'a'");

        assertThat(walk("/devices?limit=2&sort=name&descending", "name")).containsExactly("C", "b", "a");
        assertThat(customer.api().read("/device-filters"))
                .hasToString("{\"model\":[\"LHT65N\"],\"firmware\":[\"1.4.1\"],\"tag\":[\"floor:1\"]}");
    }

    @Test
    void aChartSumsReadingsUp() {
        customer.register("A840410000000001", "");
        IntStream.range(0, 3).forEach(n -> customer.webhook().post("", Events.measurement("A840410000000001", n)));

        JsonNode chart = customer.api()
                .read("/devices/A840410000000001/chart?from=2025-06-01T00:00:00Z&to=2026-03-01T00:00:00Z");
        assertThat(chart.get("buckets")).hasSize(1);
        assertThat(chart.at("/buckets/0/highest/temperature"))
                .isEqualTo(customer.api()
                        .read("/devices/A840410000000001/readings")
                        .at("/items/0/temperature"));
    }

    @Test
    void changesToAConnectionAreTestedWithoutBeingSaved() {
        String test = "/connections/" + customer.connectionId() + "/test";

        assertThat(customer.api()
                        .post(test, "{'apiKey':'wrong'}")
                        .json(200)
                        .get("ok")
                        .asBoolean())
                .isFalse();
        assertThat(customer.api()
                        .post(test, "{'name':'Other'}")
                        .json(200)
                        .get("ok")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void aDeviceShowsEverySettingManagedOrNot() {
        JsonNode device = customer.register("A840410000000001", ",'firmware':'v1.4'");

        assertThat(device.get("firmware").asText()).isEqualTo("1.4.0");
        assertThat(device.get("lastSeen").isNull()).isTrue();
        assertThat(device.get("settings").fieldNames())
                .toIterable()
                .startsWith("uplinkInterval", "externalSensor", "alarm")
                .hasSize(12);
        assertThat(device.get("settings").findValuesAsText("state")).containsOnly("unmanaged");
        assertThat(device.get("settings").findValuesAsText("evidence")).containsOnly("none");
    }

    @Test
    void theCommunityNetworkHasAnAllowanceOfTenByDefault() {
        JsonNode connection = customer.api()
                .post(
                        "/connections",
                        "{'name':'TTN','kind':'tts','baseUrl':'https://eu1.cloud.thethings.network','applicationId':'unused','apiKey':'k'}")
                .json(201);

        assertThat(connection.get("dailyDownlinkLimit").asInt()).isEqualTo(10);
        assertThat(customer.api()
                        .read("/connections/" + customer.connectionId())
                        .get("dailyDownlinkLimit")
                        .isNull())
                .isTrue();
    }

    @Test
    void aLargeRolloutReachesEveryDeviceInSteps() {
        IntStream.range(0, 1001)
                .parallel()
                .forEach(n -> customer.webhook().post("", Events.measurement("B84041%010X".formatted(n), 1)));
        customer.api()
                .post("/discovered/adopt", "{'all':true,'model':'LHT65N','firmware':'1.2.4'}")
                .json(200);
        String settings = "{'alarm':{'mode':'probe','low':2,'high':8}}";
        assertThat(customer.api()
                        .post("/rollouts", "{'selector':{'all':true},'dryRun':true,'settings':" + settings + "}")
                        .json(200)
                        .at("/prospects/cannot")
                        .asInt())
                .isEqualTo(1001);

        JsonNode started = customer.rollOut(settings);
        assertThat(started.get("outcomes")).hasToString("{\"waiting\":501,\"unsupported\":500}");
        rig.run(Duration.ZERO);

        assertThat(customer.api()
                        .read("/rollouts/" + started.get("id").asText())
                        .get("state")
                        .asText())
                .isEqualTo("completed");
        assertThat(customer.count("unsupported")).isEqualTo(1001);
    }

    @Test
    void aCancelledRolloutNeverStarts() {
        customer.register("A840410000000001", "");
        String id = customer.api()
                .post(
                        "/rollouts",
                        "{'selector':{'all':true},'settings':{'uplinkInterval':600},'startAt':'%s'}"
                                .formatted(rig.simulation().now().plusSeconds(60)))
                .json(201)
                .get("id")
                .asText();

        customer.api().post("/rollouts/" + id + "/cancel", "").json(200);
        rig.run(Duration.ofMinutes(2));

        assertThat(customer.count("unmanaged")).isEqualTo(1);
        assertThat(walk("/rollouts/" + id + "/devices?limit=1", "outcome")).containsExactly("cancelled");
    }

    @Test
    void theCatalogueFollowsFromTheDrivers() {
        JsonNode alarm = rig.platform().read("/models").at("/items/0/settings/2");

        assertThat(alarm.findValuesAsText("mode"))
                .containsExactly("off", "builtIn", "probe", "fluctuation", "multiSample");
        assertThat(alarm.at("/forms/2/since").asText()).isEqualTo("1.3.1");
    }

    private List<String> walk(String path, String member) {
        JsonNode page = customer.api().read(path);
        List<String> values = new ArrayList<>(page.get("items").findValuesAsText(member));
        while (!page.get("next").isNull()) {
            page = customer.api().read(path + "&cursor=" + page.get("next").asText());
            values.addAll(page.get("items").findValuesAsText(member));
        }
        return values;
    }
}
