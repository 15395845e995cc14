package dev.setpoint.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Answer;
import dev.setpoint.app.rig.Client;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileRoutesTest extends WithFleet {
    private static final String FREEZERS =
            "'name':'Freezers','selector':{'tags':{'kind':'freezer'}},'settings':{'uplinkInterval':600}";

    @Test
    void aProfileIsRevisedMemberByMemberAndTellsWhatChanged() {
        String selector = "'selector':{'model':'LHT65N','firmware':{'from':'1.4.0','before':null},'connection':'"
                + customer.connectionId() + "'}";
        String content =
                "'name':'New'," + selector + ",'priority':5,'drift':'repair','settings':{'uplinkInterval':600}";
        String profile = create("/profiles", "{" + content + ",'recheckSeconds':86400}");
        assertHas(
                api.read(profile),
                content + ",'recheckSeconds':86400,'revision':1,'revisionInForce':null,'matching':2,'carrying':0");

        assertHas(
                api.send("PATCH", profile, "{'recheckSeconds':null}").json(200),
                content + ",'revision':2,'recheckSeconds':null");
        assertHas(api.send("PATCH", profile, "{'priority':5}").json(200), "'revision':2");
        assertThat(api.send("PATCH", profile, "{'priority':6,'basedOn':1}").problem(409))
                .contains("revision 2");
        api.send("PATCH", profile, "{'settings':{'uplinkInterval':300},'comment':'Audit','basedOn':2}")
                .json(200);

        assertHas(
                api.read(profile + "/revisions").at("/items/0"),
                "'revision':3,'author':'token:ops','comment':'Audit','settings':{'uplinkInterval':300},'differences':[{'subject':'Uplink interval','before':'every 10 min','after':'every 5 min'}]");
        assertThat(api.read("/profiles").findValuesAsText("name")).containsExactly("New");
    }

    @Test
    void aProfileIsRolledOutAndMustBeWithdrawnBeforeItIsDeleted() {
        String profile = create("/profiles", "{" + FREEZERS + "}");
        api.send("PATCH", profile, "{'settings':{'uplinkInterval':300}}").json(200);
        assertHas(
                api.post(profile + "/rollout", "{'dryRun':true}").json(200),
                "'devices':2,'settings':{'uplinkInterval':300}");
        assertThat(api.post(profile + "/rollout", "{'revision':3}").problem(404))
                .contains("revision 3");

        JsonNode rollout = api.post(profile + "/rollout", "{'revision':1}").json(201);

        assertHas(rollout, "'kind':'revision','revision':1,'devices':2");
        assertHas(api.read(profile), "'revisionInForce':1,'carrying':2,'rollout':" + rollout.get("id"));
        assertThat(api.send("DELETE", profile, "").status()).isEqualTo(409);

        assertHas(api.post(profile + "/withdraw", "{}").json(201), "'kind':'withdrawal','devices':2");
        rig.run(Duration.ofMinutes(2));

        assertThat(api.send("DELETE", profile, "").status()).isEqualTo(204);
        assertThat(api.get(profile).status()).isEqualTo(404);
    }

    @Test
    void aDeviceShowsWhereAValueComesFromAndWhatItOverrides() {
        JsonNode revision = api.post(create("/profiles", "{" + FREEZERS + ",'priority':7}") + "/rollout", "{}")
                .json(201);
        api.post("/rollouts", "{'name':'Trial','selector':{'all':true},'settings':{'uplinkInterval':60}}")
                .json(201);

        JsonNode sources = api.read("/devices/" + eui(1)).at("/settings/uplinkInterval/sources");

        assertThat(sources).hasSize(2);
        assertHas(
                sources.get(0), "'layer':'override','name':'Trial','value':60,'source':null,'requestedBy':'token:ops'");
        assertHas(
                sources.get(1),
                "'layer':'profile','name':'Freezers','value':600,'revision':1,'priority':7,'source':"
                        + revision.get("source") + ",'rollout':" + revision.get("id"));
        assertHas(
                customer.register(eui(5), ",'tags':{'kind':'freezer'}").at("/settings/uplinkInterval/sources/0"),
                "'name':'Freezers'");
    }

    @Test
    void profilesOfEqualPriorityThatDisagreeAreRefusedByName() {
        create("/profiles", "{" + FREEZERS + "}");

        assertThat(api.post("/profiles", "{'name':'Fleet','selector':{'all':true},'settings':{'uplinkInterval':900}}")
                        .problem(409))
                .contains("\"Fleet\" and \"Freezers\"");
    }

    @Test
    void anExportIsImportedByAnotherTenantAfterADryRun() {
        create(
                "/profiles",
                "{'name':'Kühlraum','selector':{'connection':'" + customer.connectionId()
                        + "'},'settings':{'alarm':{'mode':'probe','low':-25.5,'high':-15}}}");
        Answer file = api.with("Accept", "application/yaml").get("/profiles/export");
        Client other = rig.newCustomer().api().with("Content-Type", "application/x-www-form-urlencoded");
        assertThat(file.header("Content-Type")).isEqualTo("application/yaml");

        assertHas(other.post("/profiles/import?dryRun", file.body()).json(200), "'created':1");
        assertThat(other.post("/profiles/import?dryrun", file.body()).problem(422))
                .startsWith("dryrun:");
        assertHas(other.read("/profiles"), "'total':0");

        other.post("/profiles/import", file.body()).json(200);

        assertThat(other.get("/profiles/export").body())
                .contains("name: Kühlraum", "connection: TTS")
                .isEqualTo(file.body());
        assertHas(other.post("/profiles/import", file.body()).json(200), "'unchanged':1");
        assertHas(
                other.post(
                                "/profiles/import",
                                file.body()
                                        + "- {name: More, priority: 1, selector: {all: true}, settings: {uplinkInterval: 60}}")
                        .json(200),
                "'created':1,'unchanged':1");
        assertHas(
                other.post("/profiles/import", file.body().replace("priority: 0", "priority: 2"))
                        .json(200)
                        .at("/profiles/0"),
                "'effect':'revised','differences':[{'subject':'Priority','before':'0','after':'2'}]");
    }

    @Test
    void anImportTakesAllOfAFileOrNothing() {
        String good = "profiles:\n- {name: A, selector: {all: true}, settings: {uplinkInterval: 600}}\n";

        assertThat(api.post(
                                "/profiles/import",
                                good + good.substring(10).replace("A,", "B,").replace("600", "900"))
                        .problem(409))
                .contains("disagree");
        assertThat(api.post("/profiles/import", good.replace("600", "1")).problem(422))
                .startsWith("In the profile \"A\", settings.uplinkInterval:");
        assertThat(api.post("/profiles/import", good.replace("600", "'600'")).problem(422))
                .endsWith("without quotes.");
        assertThat(api.post("/profiles/import", good + "- name: B").problem(422))
                .startsWith("Line 3");
        assertThat(ids("/profiles")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'name':' '                                                        | name: This must not be empty
            'priority':1001                                                   | priority: Give a number from 0
            'drift':'fix'                                                     | drift: "fix" is not known
            'recheckSeconds':60                                               | recheckSeconds: Give a period
            'settings':{}                                                     | settings: Give at least one
            'selector':{}                                                     | selector: This is empty
            'selector':{'state':'drifted'}                                    | selector.state: There is no such field
            'selector':{'model':'LHT65N','firmware':'1.4.1'}                  | selector.firmware: Give from, before or both
            'selector':{'connection':'00000000-0000-0000-0000-000000000001'}  | selector.connection: This tenant has no such
            """)
    void aBadRevisionIsRefusedWithItsField(String members, String detail) {
        String profile = create("/profiles", "{" + FREEZERS + "}");

        assertThat(api.send("PATCH", profile, "{" + members + "}").problem(422)).startsWith(detail);
        assertHas(api.read(profile), "'revision':1");
    }
}
