package dev.setpoint.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.OnSharedRig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest extends OnSharedRig {
    private static final String EUI = "A840410000000001";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'selector':{},'settings':{'uplinkInterval':600}                                  | selector: This is empty
            'selector':{'tags':{}},'settings':{'uplinkInterval':600}                         | selector: This is empty
            'selector':{'all':false},'settings':{'uplinkInterval':600}                       | selector: This is empty
            'selector':{'devices':[]},'settings':{'uplinkInterval':600}                      | selector.devices: List at least
            'selector':{'tag':{'a':'b'}},'settings':{'uplinkInterval':600}                   | selector.tag: There is no such field
            'selector':{'devices':['A840410000000009']},'settings':{'uplinkInterval':600}    | selector.devices: These are not registered: [A840410000000009]
            'selector':{'tags':{'kind':'none'}},'settings':{'uplinkInterval':600}            | selector: No device matches
            'selector':{'all':true},'settings':{'uplinkInterval':600},'dryrun':true          | dryrun: There is no such field
            'selector':{'all':true},'settings':{'uplinkInterval':600},'dryRun':'true'        | dryRun: Give true or false
            'selector':{'all':true},'settings':{'uplinkInterval':600},'startAt':'2027-01-01' | startAt:
            'selector':{'all':true},'settings':{}                                            | settings: Give at least one
            'selector':{'all':true},'settings':{'interval':600}                              | settings: These devices have no setting
            'selector':{'all':true},'settings':{'uplinkInterval':1}                          | settings.uplinkInterval: Give a number from
            'selector':{'all':true},'settings':{'uplinkInterval':'600'}                      | settings.uplinkInterval: Give a number from
            'selector':{'all':true},'settings':{'uplinkInterval':600.5}                      | settings.uplinkInterval: The device takes steps of 1 s
            'selector':{'all':true},'settings':{'uplinkInterval':1e999999}                   | settings.uplinkInterval: Give a value
            'selector':{'all':true},'settings':{'uplinkInterval':null}                       | settings.uplinkInterval: Give a value
            'selector':{'all':true},'settings':{'alarm':{'mode':'probe','low':8,'high':2}}   | settings.alarm.low: The low limit must be below
            'selector':{'all':true},'settings':{'alarm':'off'}                               | settings.alarm.mode: Use one of
            """)
    void aRolloutIsRefusedWithItsFieldAndStartsNothing(String members, String detail) {
        customer.register(EUI, "");

        assertThat(customer.api().post("/rollouts", "{" + members + "}").problem(422))
                .startsWith(detail);
        assertThat(customer.api().read("/rollouts").get("total").asInt()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'id':'A8404100','model':'LHT65N'                               | id:
            'id':'861260000000001','model':'LHT65N'                        | id: The id of a device of model LHT65N has 16
            'id':'A840410000000001'                                        | model: This is required
            'id':'A840410000000001','model':'LHT99'                        | model:
            'id':'A840410000000001','model':'LHT65N','firmware':'new'      | firmware:
            'id':'A840410000000001','model':'LHT65N','tags':{'floor':2}    | tags.floor: Give a string
            'id':'A840410000000001','model':'LHT65N','tags':{'a:b':'c'}    | tags: The key
            'id':'A840410000000001','model':'LHT65N','name':'a\\u0000b'    | name: Remove
            'id':'A840410000000001','model':'LHT65N','networkId':'../../x' | networkId:
            """)
    void aDeviceIsRefusedWithItsField(String members, String detail) {
        assertThat(customer.api()
                        .post("/devices", "{'connection':'" + customer.connectionId() + "'," + members + "}")
                        .problem(422))
                .startsWith(detail);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"limit=0", "limit=1001", "limit=many", "cursor=x", "state=happy", "tag=freezer", "model=LHT99"})
    void aQueryIsRefusedWithItsField(String query) {
        assertThat(customer.api().get("/devices?" + query).problem(422))
                .startsWith(query.substring(0, query.indexOf('=')) + ":");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[]",
                "{'apiKey':NNSXS.SECRET}",
                "{'name':'a','name':'b'}",
                "{'a':[[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]]}"
            })
    void aBodyThatIsNoJsonObjectIs400AndIsNotRepeated(String body) {
        assertThat(customer.api().post("/connections", body).problem(400))
                .startsWith("The body")
                .doesNotContain("NNSXS");
    }

    @Test
    void whatExistsAlreadyIsAConflict() {
        customer.register(EUI, "");

        assertThat(customer.api()
                        .post(
                                "/devices",
                                "{'id':'a8-40-41-00-00-00-00-01','model':'lht65n','connection':'"
                                        + customer.connectionId() + "'}")
                        .problem(409))
                .contains(EUI);
        assertThat(rig.platform()
                        .post("/tenants", "{'id':'" + customer.id() + "','name':'Again'}")
                        .problem(409))
                .contains("taken");
        assertThat(customer.api()
                        .send("DELETE", "/connections/" + customer.connectionId(), "")
                        .problem(409))
                .contains("1 device");
    }

    @Test
    void aStoredKeyIsNotSentToANewAddress() {
        assertThat(customer.api()
                        .send("PATCH", "/connections/" + customer.connectionId(), "{'baseUrl':'http://127.0.0.1:1'}")
                        .problem(422))
                .startsWith("apiKey:");
    }

    @Test
    void unknownRoutesAndMethodsAreProblemDocumentsToo() {
        assertThat(customer.api().get("/nothing").problem(404)).contains("no such route");
        assertThat(customer.api().send("PUT", "/devices", "{}").problem(405)).contains("PUT");
    }
}
