package dev.setpoint.app.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Answer;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Furnished;
import dev.setpoint.app.rig.OnSharedRig;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AuditTest extends OnSharedRig {
    private static final String EUI = "A840410000000001";

    @Test
    void aChangeHasItsAuthorItsTimeAndBothStates() {
        customer.register(EUI, ",'name':'Fridge'");
        rig.simulation().advanceBy(Duration.ofHours(1));
        customer.apiAs("operator")
                .send("PATCH", "/devices/" + EUI, "{'name':'Freezer'}")
                .json(200);

        JsonNode entry = customer.api().read("/audit").at("/items/0");
        assertThat(entry.get("actor").asText()).isEqualTo("token:operator");
        assertThat(Instant.parse(entry.get("time").asText()))
                .isEqualTo(rig.simulation().now());
        assertThat(entry.get("action").asText()).isEqualTo("device.update");
        assertThat(entry.get("before").asText()).startsWith("Fridge, LHT65N");
        assertThat(entry.get("after").asText())
                .startsWith("Freezer, LHT65N")
                .isEqualTo(entry.get("detail").asText());
    }

    @Test
    void everyCallThatChangesSomethingLeavesAnEntryAndNoneHoldsASecret() {
        Furnished things = new Furnished(rig, customer);
        Client root = new Client(rig.anonymous().base(), customer.api().headers());
        List<String> unrecorded = new ArrayList<>();
        for (KnownRoute route : KnownRoute.ALL) {
            if (route.role().matches("operator|admin") && !route.method().equals("GET")) {
                long before = total("");
                Answer answer =
                        root.send(route.method(), route.address(customer.id(), things), things.fill(route.body()));
                if (answer.status() < 300 && total("") == before) {
                    unrecorded.add(route.toString());
                }
            }
        }

        assertThat(unrecorded)
                .as("calls that change nothing here")
                .containsExactlyInAnyOrder(
                        "POST /devices/import?model=LHT65N&dryRun=true",
                        "POST /connections/test",
                        "POST /connections/$connection/test",
                        "POST /discovered/adopt",
                        "POST /profiles/import",
                        "POST /drift/reapply",
                        "POST /devices/$device/console/script",
                        "POST /connections/$connection/import",
                        "POST /connections/$connection/test");
        assertThat(customer.api().read("/audit?limit=1000").get("items"))
                .filteredOn(entry -> entry.get("action").asText().matches(".*\\.(update|revise|pause|cancel)"))
                .hasSizeGreaterThan(6)
                .allSatisfy(entry -> assertThat(entry.get("before").asText())
                        .isNotEqualTo(entry.get("after").asText()));
        assertThat(customer.api().get("/audit/export").body())
                .doesNotContain(customer.application().apiKey(), "sphook_", "sptoken_", "long enough", "0F0F0F");
    }

    @Test
    void itIsSearchedByTextAuthorActionAndTime() {
        customer.register(EUI, ",'name':'100% Kühl_1'");
        Instant later = rig.simulation().now().plusSeconds(60);
        rig.simulation().advanceBy(Duration.ofSeconds(60));
        customer.apiAs("operator")
                .send("PATCH", "/devices/" + EUI, "{'name':'Other'}")
                .json(200);

        assertThat(Stream.of(
                                "?q=k%C3%9Chl",
                                "?q=100%25",
                                "?q=1_0",
                                "?q=%27%20OR%201=1--",
                                "?actor=token:operator",
                                "?action=device.",
                                "?action=device.&from=" + later)
                        .map(this::total))
                .containsExactly(2L, 2L, 0L, 0L, 1L, 2L, 1L);
        assertThat(customer.api()
                        .get("/audit/export?actor=token:operator")
                        .body()
                        .lines())
                .hasSize(2)
                .last()
                .asString()
                .contains("device.update", "100% Kühl_1");
    }

    @Test
    void nothingChangesOrRemovesAnEntry() {
        assertThat(Stream.of("POST", "PUT", "PATCH", "DELETE")
                        .map(method -> rig.platform()
                                .send(method, "/tenants/" + customer.id() + "/audit", "{}")
                                .status()))
                .containsOnly(405);
    }

    private long total(String query) {
        return customer.api().read("/audit" + query).get("total").asLong();
    }
}
