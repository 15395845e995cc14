package dev.setpoint.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleRoutesTest extends WithFleet {
    private static final String WEEKENDS =
            "'name':'Weekends','selector':{'all':true},'settings':{'uplinkInterval':3600},'days':['friday'],'at':'18:00','lastsSeconds':216000";

    @Test
    void aScheduleRunsByTheTenantsClockAndShowsWhatIsComingUp() {
        String schedule = create("/schedules", "{" + WEEKENDS + ",'endsAt':'2026-03-10T00:00:00Z'}");

        assertHas(
                api.read(schedule),
                WEEKENDS + ",'state':'active','nextRunAt':'2026-03-06T17:00:00Z','lastRollout':null");
        JsonNode upcoming = api.read("/upcoming");
        assertHas(upcoming, "'total':2");
        assertHas(
                upcoming.at("/items/0"),
                "'time':'2026-03-06T17:00:00Z','kind':'run','name':'Weekends','schedule':"
                        + api.read(schedule).get("id"));
        assertHas(upcoming.at("/items/1"), "'time':'2026-03-09T05:00:00Z','kind':'undo'");
    }

    @Test
    void aScheduleIsApprovedPausedResumedAndDeleted() {
        api.send("PATCH", "/preferences", "{'approval':true}").json(200);
        String schedule =
                create("/schedules", "{'selector':{'model':'LHT65N'},'action':'reboot','days':['sun'],'at':'03:00'}");
        assertHas(
                api.read("/schedules").at("/items/0"),
                "'state':'awaiting_approval','action':{'name':'reboot','parameters':{}}");

        assertThat(api.post(schedule + "/approve", "").status()).isEqualTo(403);
        assertHas(customer.apiAs("operator").post(schedule + "/approve", "").json(200), "'state':'active'");
        assertHas(api.post(schedule + "/pause", "").json(200), "'state':'paused','nextRunAt':null");
        assertThat(api.post(schedule + "/pause", "").problem(409)).contains("paused");
        assertHas(api.post(schedule + "/resume", "").json(200), "'nextRunAt':'2026-03-08T02:00:00Z'");
        assertThat(api.send("DELETE", schedule, "").status()).isEqualTo(204);
        assertThat(ids("/schedules")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'days':['mon'],'at':'03:00'                                                         | settings: Give either
            'days':['mon'],'at':'03:00','action':'reboot','settings':{}                         | settings: Give either
            'at':'03:00','action':'reboot'                                                      | days: This is required
            'days':['mon'],'at':'24:00','action':'reboot'                                       | at: "24:00" is not a time
            'days':['mon'],'at':'03:00','action':'reboot','lastsSeconds':7200                   | lastsSeconds: An action cannot
            'days':['mon'],'at':'03:00','settings':{'uplinkInterval':60},'lastsSeconds':604800  | lastsSeconds: Give at least 1 h
            'days':['mon'],'at':'03:00','action':'reboot','endsAt':'2020-01-01T00:00:00Z'       | endsAt: It would end before
            'days':['mon'],'at':'03:00','action':'eraseLog'                                     | confirm: This can lose data
            """)
    void aBadScheduleIsRefusedWithItsField(String members, String detail) {
        assertThat(api.post("/schedules", "{'selector':{'all':true}," + members + "}")
                        .problem(422))
                .startsWith(detail);
        assertThat(ids("/schedules")).isEmpty();
    }
}
