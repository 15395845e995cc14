package dev.setpoint.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Answer;
import dev.setpoint.app.rig.OnSharedRig;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportApiTest extends OnSharedRig {
    private static final String DAY =
            "'selector':{'all':true},'from':'2026-03-02T00:00:00Z','to':'2026-03-03T00:00:00Z'";

    @Test
    void anOutageShowsInCompletenessAndInEachFormOfAReport() {
        Lht65n sensor = joinedFreezer("1.4.1");
        String completeness = "/devices/" + sensor.devEui() + "/completeness";
        sensor.setTemperature(new BigDecimal("-10"));
        sensor.goSilent();
        rig.run(Duration.ofHours(1));
        sensor.comeBack();
        rig.run(Duration.ofMinutes(20));
        assertThat(customer.api().read(completeness).at("/gaps/0/repair").asText())
                .isEqualTo("asked");
        rig.run(Duration.ofMinutes(40));
        String body = "{" + DAY + ",'limits':[{'metric':'temperature','high':-15}],'format':'%s'}";

        JsonNode repaired = customer.api().read(completeness);
        JsonNode temperature = customer.api()
                .post("/reports", body.formatted("json"))
                .json(200)
                .at("/devices/0/quantities/0");
        Answer pdf = customer.api().post("/reports", body.formatted("pdf"));

        assertThat(Stream.of("percent", "readings", "recovered", "missing", "clockOffsetSeconds")
                        .map(name -> repaired.get(name).asInt()))
                .containsExactly(100, 7, 3, 0, 0);
        assertThat(repaired.get("gaps")).isEmpty();
        assertThat(temperature.get("maximum").asDouble()).isEqualTo(-10);
        assertThat(temperature.at("/limits/0/secondsAbove").asInt()).isBetween(100 * 60, 105 * 60);
        assertThat(temperature.at("/excursions/0/ended").asBoolean(true)).isFalse();
        assertThat(pdf.body()).startsWith("%PDF-");
        assertThat(pdf.header("Content-Type")).isEqualTo("application/pdf");
        assertThat(pdf.header("Content-Disposition"))
                .isEqualTo("attachment; filename=\"report-2026-03-02-to-2026-03-02.pdf\"");
        assertThat(customer.api().post("/reports", body.formatted("csv")).body())
                .contains("\r\nexcursion,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /reports          | 'from':'2026-03-02T00:00:00Z','to':'2026-03-01T00:00:00Z'                  | from: The start must be before
            /reports          | 'from':'2024-03-02T00:00:00Z','to':'2026-03-01T00:00:00Z'                  | to: A period can last at most 366 days
            /reports          | 'from':'2030-03-02T00:00:00Z','to':'2030-03-03T00:00:00Z'                  | from: Give a time that has passed
            /reports          | 'from':'2026-03-01T00:00:00Z','to':'2026-03-02T00:00:00Z'                  | selector: No device matches
            /report-schedules | 'frequency':'hourly','recipients':['a@example.com']                        | frequency:
            /report-schedules | 'frequency':'daily','recipients':[]                                        | recipients: Give 1 to 20
            /report-schedules | 'frequency':'daily','recipients':['a@example.com, b@example.com']          | is not an email address
            /report-schedules | 'frequency':'daily','recipients':['a@example.com'],'limits':[{'metric':'humidity'}] | limits: Give a low limit
            """)
    void badInputNamesItsField(String path, String members, String detail) {
        assertThat(customer.api()
                        .post(path, "{'selector':{'all':true}," + members + "}")
                        .problem(422))
                .contains(detail);
    }
}
