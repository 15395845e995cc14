package dev.setpoint.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectorsTest extends WithFleet {

    @Test
    void aSelectorSaysAllThatTheListFiltersBy() {
        String second = addConnection();
        api.post("/jobs", "{'selector':{'q':'dairy'},'operation':'move','connection':'" + second + "'}")
                .json(202);
        String profile = create(
                "/profiles",
                "{'name':'Freezers','selector':{'tags':{'kind':'freezer'}},'settings':{'uplinkInterval':600}}");
        String profileId =
                api.post(profile + "/rollout", "{}").json(201).get("source").asText();
        rig.catchUp();

        assertBothFind("connection=" + second, "'connection':'" + second + "'", 3);
        assertBothFind("profile=" + profileId, "'profile':'" + profileId + "'", 1, 2);
        assertBothFind("firmware=1.4.1", "'firmware':'1.4.1'", 1, 3);
        assertBothFind("firmware=unknown", "'firmware':'unknown'", 4);
        assertBothFind("q=CHEST&state=pending", "'q':'CHEST','state':'pending'", 2);
        assertBothFind("attention=low_battery", "'attention':'low_battery'");
        assertBothFind("attention=silent&attention=low_battery", "'attention':['silent','low_battery']");
    }

    @Test
    void aFirmwareRangeHasItsStartButNotItsEnd() {
        assertThat(selected("'model':'LHT65N','firmware':{'from':'1.3.0','before':'1.4.1'}"))
                .containsExactly(eui(2));
        assertThat(selected("'model':'LHT65N','firmware':{'from':'1.4'}")).containsExactlyInAnyOrder(eui(1), eui(3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'q':' '                                                     | selector.q: This must not be empty
            'attention':[]                                              | selector: This is empty
            'attention':['hot']                                         | selector.attention[0]: "hot" is not known
            'connection':'TTS'                                          | selector.connection: "TTS" is not an id
            'firmware':'new'                                            | selector.firmware: "new" is not a version
            'firmware':{}                                               | selector.firmware: Give from, before or both
            'firmware':{'from':'1.3'}                                   | selector.firmware: A version means something else
            'model':'LHT65N','firmware':{'from':'1.3','to':'1.4'}       | selector.firmware.to: There is no such field
            'model':'LHT65N','firmware':{'from':'1.4','before':'1.4'}   | selector.firmware: No version is
            """)
    void aBadSelectorIsRefusedWithItsField(String members, String detail) {
        assertThat(api.post("/jobs", "{'operation':'retire','selector':{" + members + "}}")
                        .problem(422))
                .startsWith(detail);
    }

    private void assertBothFind(String query, String selector, int... numbers) {
        List<String> expected = IntStream.of(numbers).mapToObj(WithFleet::eui).toList();
        assertThat(ids("/devices?" + query)).isEqualTo(expected);
        assertThat(selected(selector)).containsExactlyInAnyOrderElementsOf(expected);
    }

    private List<String> selected(String selector) {
        return api
                .post("/actions", "{'selector':{" + selector + "},'action':'reboot','dryRun':true}")
                .json(200)
                .findValues("examples")
                .stream()
                .flatMap(JsonNode::valueStream)
                .map(JsonNode::asText)
                .toList();
    }
}
