package dev.setpoint.app.importing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.app.rig.Events;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest extends WithImports {

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void anExportImportsAgainUnchangedAndIntoAnotherTenant(String format) throws Exception {
        customer.register(
                "1234567890123456",
                ",'name':'=1+1;-2 <&>','firmware':'1.4.1','networkId':'cold-1','tags':{'Room':'007','state':'TX','limit':'2,5'}");
        customer.register(FIRST, ",'name':'@Kühl, \\u0027raum\\u0027'");
        byte[] export = download("/devices/export?format=" + format);
        String before = customer.api().get("/devices/export").body();

        assertThat(counts(load("", export))).containsExactly(0, 0, 2);

        customer = rig.newCustomer();
        assertThat(counts(load("", export))).containsExactly(2, 0, 0);
        assertThat(customer.api().get("/devices/export").body()).isEqualTo(before);
    }

    @Test
    void exportsFollowTheFilterAndKeepTextAndNumbersApart() throws Exception {
        Lht65n sensor = joinedFreezer("1.4.1");
        customer.api()
                .send("PATCH", "/devices/" + sensor.devEui(), "{'name':'=SUM(A1)'}")
                .json(200);
        customer.register(FIRST, "");
        customer.api()
                .post(
                        "/alarm-policies",
                        "{'name':'Too cold','selector':{'all':true},'metric':'temperature','low':0,'delaySeconds':0}")
                .json(201);
        rig.run(Duration.ofMinutes(25));

        assertThat(customer.api().get("/devices/export?tag=kind:freezer").body())
                .contains("'=SUM(A1)")
                .doesNotContain(FIRST);
        assertThat(customer.api()
                        .get("/devices/" + sensor.devEui() + "/readings/export")
                        .body())
                .containsPattern(",-\\d\\d");
        assertThat(customer.api()
                        .get("/readings/export?to=2020-01-01T00:00:00Z")
                        .body())
                .hasLineCount(1);
        assertThat(customer.api().get("/alarms/export?state=open").body()).contains("Too cold");
        assertThat(customer.api().get("/alarms/export?state=cleared").body()).hasLineCount(1);
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(download("/readings/export?format=xlsx")))) {
            var row = workbook.getFirstSheet().read().get(1);
            assertThat(row.getCell(1).getType()).isEqualTo(CellType.STRING);
            assertThat(row.getCellText(1)).isEqualTo("=SUM(A1)");
            assertThat(row.getCell(4).asNumber()).isNegative();
        }
    }

    /** The export reads 1,000 at a time. Here a stretch ends among alarms that were raised at the same moment. */
    @Test
    void moreThanAThousandAlarmsAreEachExportedOnce() {
        List<String> ids =
                IntStream.range(0, 1100).mapToObj("A84041AA%08X"::formatted).toList();
        load(String.join("\n", ids)).json(200);
        customer.api()
                .post(
                        "/alarm-policies",
                        "{'name':'Too warm','selector':{'all':true},'metric':'temperature','high':8,'programDevices':false}")
                .json(201);
        for (List<String> together : List.of(ids.subList(0, 600), ids.subList(600, 1100))) {
            rig.simulation().advanceBy(Duration.ofMinutes(1));
            Instant now = rig.simulation().now();
            assertThat(together.parallelStream()
                            .map(id -> customer.webhook()
                                    .post("", Events.uplink(id, now, 1, 2, Events.MEASUREMENT))
                                    .status()))
                    .containsOnly(204);
        }

        Stream<String> rows =
                customer.api().get("/alarms/export").body().lines().skip(1);

        assertThat(rows.map(row -> row.substring(0, row.indexOf(',')))).containsExactlyInAnyOrderElementsOf(ids);
    }

    private byte[] download(String path) throws Exception {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(customer.api().base() + path));
        customer.api().headers().forEach(request::header);
        return HttpClient.newHttpClient()
                .send(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .body();
    }
}
