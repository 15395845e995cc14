package dev.setpoint.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Client;
import dev.setpoint.app.rig.Customer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobRoutesTest extends WithFleet {
    private static final String FREEZERS = "{'selector':{'tags':{'kind':'freezer'}},";

    @Test
    void aJobRunsInTheBackgroundAndKeepsEachDevicesResult() {
        JsonNode started = api.post("/jobs", "{'selector':{'all':true},'operation':'tag','tags':{'kind':'freezer'}}")
                .json(202);
        String job = "/jobs/" + started.get("id").asText();
        assertHas(started, "'operation':'tag','state':'running','devices':4,'results':{'waiting':4}");

        rig.catchUp();

        assertHas(api.read("/jobs").at("/items/0"), "'state':'completed','results':{'done':2,'unchanged':2}");
        assertThat(ids(job + "/devices?result=done")).containsExactly(eui(3), eui(4));
        assertHas(
                api.read(job + "/devices?limit=1").at("/items/0"),
                "'name':'=Walk-in','result':'unchanged','reason':'Its tags are as asked.'");
        assertThat(api.get(job + "/devices?result=good").problem(422)).startsWith("result:");
    }

    @Test
    void devicesAreDeclaredClearedAndUntagged() {
        customer.rollOut("{'uplinkInterval':600}");

        run(api, FREEZERS + "'operation':'declare_firmware','firmware':'1.4.2'}");
        run(api, FREEZERS + "'operation':'clear_overrides'}");
        run(api, FREEZERS + "'operation':'untag','tags':['kind']}");

        assertHas(api.read("/devices/" + eui(2)), "'firmware':'1.4.2','state':'unmanaged','tags':{}");
        assertHas(api.read("/devices/" + eui(3)), "'firmware':'1.4.1','state':'pending','tags':{'kind':'fridge'}");
    }

    @Test
    void retiredDevicesLeaveTheListUntilTheyAreReinstated() {
        run(api, FREEZERS + "'operation':'retire'}");
        assertThat(ids("/devices")).containsExactly(eui(3), eui(4));
        assertThat(ids("/devices?state=retired")).containsExactly(eui(1), eui(2));

        run(api, FREEZERS + "'operation':'reinstate'}");
        assertThat(ids("/devices")).hasSize(4);
    }

    @Test
    void deletingTakesTheNumberOfDevicesTypedOut() {
        assertThat(api.post("/jobs", FREEZERS + "'operation':'delete','confirm':'delete 1'}")
                        .problem(422))
                .contains("\"delete 2\"");

        run(api, FREEZERS + "'operation':'delete','confirm':'delete 2'}");

        assertThat(ids("/devices")).containsExactly(eui(3), eui(4));
    }

    @Test
    void onlyThePlatformMovesDevicesBetweenTenants() {
        Customer other = rig.newCustomer();
        String transfer = FREEZERS + "'operation':'transfer','tenant':'" + other.id() + "','connection':'"
                + other.connectionId() + "'}";
        assertThat(api.post("/jobs", transfer).problem(403)).contains("platform");

        run(rig.platform().under("/tenants/" + customer.id()), transfer);

        assertThat(other.api().read("/devices").findValuesAsText("id")).containsExactly(eui(1), eui(2));
        assertThat(ids("/devices?state=retired")).containsExactly(eui(1), eui(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'operation':'paint'                                                     | operation: "paint" is not known
            'operation':'tag','tags':{}                                             | tags: Give from 1 to 30
            'operation':'tag','tags':{'a:b':'c'}                                    | tags: The key
            'operation':'untag','tags':{'kind':'freezer'}                           | tags: Give a list
            'operation':'delete','tags':['kind']                                    | tags: There is no such field
            'operation':'retire','dryRun':true                                      | dryRun: There is no such field
            'operation':'reinstate'                                                 | selector: No retired device matches
            'operation':'declare_firmware'                                          | firmware: This is required
            'operation':'move','connection':'00000000-0000-0000-0000-000000000001'  | connection: The tenant
            """)
    void aBadJobIsRefusedWithItsField(String members, String detail) {
        assertThat(api.post("/jobs", FREEZERS + members + "}").problem(422)).startsWith(detail);
        assertThat(ids("/jobs")).isEmpty();
    }

    private void run(Client client, String body) {
        String job = "/jobs/" + client.post("/jobs", body).json(202).get("id").asText();
        rig.catchUp();
        assertHas(api.read(job), "'state':'completed','results':{'done':2}");
    }
}
