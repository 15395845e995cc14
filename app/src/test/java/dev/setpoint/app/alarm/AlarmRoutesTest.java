package dev.setpoint.app.alarm;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlarmRoutesTest extends WithAlarms {
    @Test
    void aPolicyKeepsEveryFieldAndAPatchChangesOnlyThoseGiven() {
        String policy = policy(
                "'metric':'temperature','slot':3,'low':-2.5,'high':8,'hysteresis':0.5,'maxRatePerHour':4,'delaySeconds':600,'repeatSeconds':3600,'severity':'info','activeHours':[{'days':['mon'],'from':'08:00','to':'18:00'}],'programDevices':false,'enabled':false");

        JsonNode changed = change(policy, "'low':null,'name':'Cargo','basedOn':1");

        assertThat(customer.api().read(policy)).isEqualTo(changed);
        assertThat(Stream.of(
                                "name",
                                "revision",
                                "kind",
                                "metric",
                                "slot",
                                "low",
                                "high",
                                "hysteresis",
                                "maxRatePerHour",
                                "delaySeconds",
                                "repeatSeconds",
                                "severity",
                                "programDevices",
                                "enabled",
                                "rollout")
                        .map(member -> changed.get(member).asText())
                        .collect(joining(" ")))
                .isEqualTo("Cargo 2 range temperature 3 null 8 0.5 4 600 3600 info false false null");
        assertThat(changed.at("/activeHours/0/to").asText()).isEqualTo("18:00");
        assertThat(customer.api()
                        .send("PATCH", policy, "{'high':9,'basedOn':1}")
                        .problem(409))
                .contains("meanwhile");
        assertThat(change(policy, "'high':9,'dryRun':true").has("coverage")).isTrue();
        assertThat(customer.api().read(policy)).isEqualTo(changed);
    }

    @Test
    void eachTemplateCanBePostedAsItIs() {
        JsonNode templates = customer.api().read("/alarm-policies/templates").get("items");

        assertThat(templates)
                .map(template -> customer.api()
                        .post("/alarm-policies", template.toString())
                        .json(201))
                .map(policy -> policy.get("name").asText() + " " + policy.get("low") + " " + policy.get("high"))
                .containsExactly("Fridge 2 8", "Freezer -25 -15", "Room 15 25");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'low':2                                                   | metric
            'metric':'warmth','low':2                                 | metric
            'metric':'temperature'                                    | high
            'metric':'temperature','low':8,'high':8                   | low
            'metric':'temperature','low':'2'                          | low
            'metric':'temperature','low':1e999999999                  | low
            'metric':'temperature','high':8.001                       | high
            'metric':'temperature','low':2,'high':8,'hysteresis':6    | hysteresis
            'metric':'temperature','maxRatePerHour':0                 | maxRatePerHour
            'metric':'temperature','low':2,'delaySeconds':-1          | delaySeconds
            'metric':'temperature','low':2,'repeatSeconds':10         | repeatSeconds
            'metric':'temperature','low':2,'slot':-1                  | slot
            'metric':'temperature','low':2,'slot':10                  | slot
            'metric':'probeTemperature','low':2,'slot':'all'          | metric
            'metric':'temperature','low':2,'severity':'dire'          | severity
            'metric':'temperature','low':2,'dryrun':true              | dryrun
            'metric':'temperature','low':2,'rollout':{'dryRun':true}  | rollout.dryRun
            """)
    void aRefusalNamesItsField(String members, String field) {
        assertThat(customer.api()
                        .post("/alarm-policies", "{'name':'Bad','selector':{'all':true}," + members + "}")
                        .problem(422))
                .startsWith(field + ":");
    }

    @Test
    void aBuiltInPolicyTakesNoLimitsAndCannotBeDeleted() {
        assertThat(customer.api()
                        .send("PATCH", builtIn("silence"), "{'high':3}")
                        .problem(422))
                .contains("no limits");
        assertThat(customer.api().send("DELETE", builtIn("silence"), "").problem(409))
                .contains("Switch it off");
    }

    @Test
    void aRolloutCanWaitAndBeStartedAgain() {
        customer.register(FRIDGE, ",'firmware':'1.4.1'");
        String policy = policy(TWO_TO_EIGHT + ",'rollout':{'startAt':'" + minute(600) + "'}");
        JsonNode planned = customer.api().read(policy).get("rollout");
        assertThat(planned.get("state").asText()).isEqualTo("scheduled");

        assertThat(customer.api()
                        .post(policy + "/rollout", "{}")
                        .json(201)
                        .get("state")
                        .asText())
                .isEqualTo("running");

        assertThat(customer.api()
                        .read("/rollouts/" + planned.get("id").asText())
                        .get("state")
                        .asText())
                .isEqualTo("cancelled");
    }

    @Test
    void anAlarmIsAcknowledgedOnceAndFoundByEachFilter() {
        String policy = watchFridge("'metric':'probeTemperature','high':8");
        measure(1, 9);
        String alarm = "/alarms/" + newestAlarm().get("id").asText();

        assertThat(customer.apiAs("viewer").post(alarm + "/acknowledge", "{}").status())
                .isEqualTo(403);
        assertThat(rig.newCustomer().api().post(alarm + "/acknowledge", "{}").status())
                .isEqualTo(404);
        JsonNode seen = customer.api()
                .post(alarm + "/acknowledge", "{'comment':'Door <ajar>'}")
                .json(200);

        assertThat(seen).isEqualTo(customer.api().read(alarm));
        assertThat(seen.get("state").asText()).isEqualTo("open");
        assertThat(seen.at("/acknowledgement/comment").asText()).isEqualTo("Door <ajar>");
        assertThat(customer.api().post(alarm + "/acknowledge", "").problem(409)).contains("already");
        assertThat(total("state=open&acknowledged=true&severity=critical&device=" + FRIDGE + "&from=" + minute(9)
                        + "&policy=" + policy.replaceAll(".*/", "")))
                .isEqualTo(1);
        assertThat(List.of(
                        "state=cleared",
                        "acknowledged=false",
                        "severity=info",
                        "to=" + minute(0),
                        "policy=" + new UUID(0, 0)))
                .map(this::total)
                .containsOnly(0);
    }

    @Test
    void aTenantChoosesItsUnitAndGapRepair() {
        assertThat(customer.api().read("/preferences").toString()).contains("\"unit\":\"celsius\",\"gapRepair\":true");

        change("/preferences", "'unit':'fahrenheit'");

        assertThat(change("/preferences", "'gapRepair':false").toString())
                .contains("\"unit\":\"fahrenheit\",\"gapRepair\":false");
        assertThat(customer.api().read(policy(TWO_TO_EIGHT)).get("high").asInt())
                .as("the API stays in °C")
                .isEqualTo(8);
    }

    private int total(String query) {
        return customer.api().read("/alarms?" + query).get("total").asInt();
    }
}
