package dev.setpoint.app.notification;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Answer;
import dev.setpoint.app.rig.OnSharedRig;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NotificationInputTest extends OnSharedRig {
    private static final String HOOK = "'kind':'slack','url':'http://127.0.0.1:1/key'";

    @Test
    void aWrongDestinationIsRefusedByItsField() {
        Map<String, String> wrong = Map.of(
                "'kind':'email','recipients':[]",
                "recipients: Give 1 to 20",
                "'kind':'email','recipients':['a@example.com\\r\\nBcc: b@example.com']",
                "recipients: Remove the line breaks",
                "'kind':'email','recipients':['Ana <a@example.com>']",
                "recipients: \"Ana",
                "'kind':'slack','url':'ftp://127.0.0.1/key'",
                "url: This is not a web address",
                "'kind':'slack','url':'http://ana:key@127.0.0.1/'",
                "url: Leave the user and password out",
                "'kind':'webhook','url':'http://127.0.0.1:1/key'",
                "signingSecret: Give at least 16",
                "'kind':'datacake','url':'http://127.0.0.1:1'",
                "authorization: Give a Datacake API token",
                HOOK + ",'authorization':'key\\nX: y'",
                "authorization: Remove the line breaks",
                HOOK + ",'selector':{'model':'LHT65N'}",
                "selector: A destination of the kind slack has no use");

        wrong.forEach((members, refusal) ->
                assertThat(add(members).problem(422)).startsWith(refusal).doesNotContain("key"));
    }

    @Test
    void aStoredTokenIsNeverSentToANewAddress() {
        String path = "/destinations/"
                + add(HOOK + ",'authorization':'Bearer a'").json(201).get("id").asText();

        assertThat(customer.api()
                        .send("PATCH", path, "{'name':'Other'}")
                        .json(200)
                        .get("authorized")
                        .asBoolean())
                .isTrue();
        assertThat(customer.api()
                        .send("PATCH", path, "{'url':'http://127.0.0.1:2/'}")
                        .problem(422))
                .startsWith("authorization: Enter this again");
        assertThat(customer.api()
                        .send("PATCH", path, "{'url':'http://127.0.0.1:2/','authorization':null}")
                        .json(200)
                        .get("authorized")
                        .asBoolean())
                .isFalse();
    }

    @Test
    void aRouteLeadsOnlyToDestinationsForAlarmsAndKeepsThem() {
        String chat = add(HOOK).json(201).get("id").asText();
        String readings = add("'kind':'readings','url':'http://127.0.0.1:1'")
                .json(201)
                .get("id")
                .asText();
        String step = "{'destinations':['" + chat + "']}";

        assertThat(route("").problem(422)).startsWith("steps: Give 1 to 5");
        assertThat(route(step.replace(chat, readings)).problem(422)).contains("gets readings");
        assertThat(route(step + "," + step).problem(422))
                .startsWith("steps[1].afterSeconds: Each step must come later");
        assertThat(rig.newCustomer()
                        .api()
                        .post("/routes", "{'name':'Duty','steps':[" + step + "]}")
                        .problem(422))
                .contains("There is no destination");
        route(step).json(201);
        assertThat(customer.api().send("DELETE", "/destinations/" + chat, "").problem(409))
                .contains("\"Duty\"");
    }

    @Test
    void withoutAMailServerEveryAnswerSaysSo() {
        JsonNode destination =
                add("'kind':'email','recipients':['ana@example.com']").json(201);

        JsonNode test = customer.api()
                .post("/destinations/" + destination.get("id").asText() + "/test", "")
                .json(200);

        assertThat(test.get("status").asText()).isEqualTo("failed");
        assertThat(List.of(
                        destination.get("trouble").asText(), test.get("detail").asText()))
                .allSatisfy(said -> assertThat(said).contains("no mail server", "SETPOINT_SMTP_HOST"));
    }

    private Answer add(String members) {
        return customer.api().post("/destinations", "{'name':'Here'," + members + "}");
    }

    private Answer route(String steps) {
        return customer.api().post("/routes", "{'name':'Duty','steps':[" + steps + "]}");
    }
}
