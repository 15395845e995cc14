package dev.setpoint.app.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Answer;
import dev.setpoint.app.rig.Client;
import dev.setpoint.domain.sheet.Uploads;
import dev.setpoint.simulator.lht65n.Lht65n;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest extends WithImports {
    static Stream<Arguments> savedForms() throws IOException {
        String german = PLAIN.replace(',', ';').replace('.', ',');
        return Stream.of(
                arguments("plain", PLAIN.getBytes(UTF_8)),
                arguments("byte-order mark", ("\uFEFF" + PLAIN.replace("\n", "\r\n")).getBytes(UTF_8)),
                arguments(
                        "UTF-16 with tabs", ("\uFEFF" + PLAIN.replace(',', '\t')).getBytes(StandardCharsets.UTF_16LE)),
                arguments("German Excel", german.getBytes(Charset.forName("windows-1252"))),
                arguments("pasted with a total", ("```csv\n" + PLAIN + "Total,,,,1\n```").getBytes(UTF_8)),
                arguments("sep line", ("sep=;\r\n" + german).getBytes(UTF_8)),
                arguments("title and gaps", ("Sensors, by site\n,,\n" + PLAIN.replace("\n", ",,\n\n")).getBytes(UTF_8)),
                arguments(
                        "other spellings",
                        " Device EUI ;NAME;firmware_version;SITE;limit;Device password\n0xa8:40:41:00:01:81:c2:f7;Kühlraum;V1.4;north;\u221218,5;hunter2"
                                .getBytes(UTF_8)),
                arguments(
                        "workbook",
                        workbook(Map.of(
                                "Notes", List.of(List.of("Nothing here")),
                                "Fleet",
                                        List.of(
                                                List.of("Sensors"),
                                                List.of(),
                                                List.of("DEV EUI", "Name", "Firmware", "Site", "Limit", "App Key"),
                                                List.of(
                                                        "a8-40-41-00-01-81-c2-f7",
                                                        "Kühlraum",
                                                        1.4,
                                                        "north",
                                                        -18.5,
                                                        KEY))))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("savedForms")
    void everyFormGivesTheSameDevice(String form, byte[] file) {
        Answer answer = load("model=LHT65N", file);

        assertThat(counts(answer)).containsExactly(1, 0, 0);
        assertThat(answer.body()).doesNotContain(KEY, "hunter2");
        assertThat(device(FIRST).get("name").asText()).isEqualTo("Kühlraum");
        assertThat(device(FIRST).get("firmware").asText()).isEqualTo("1.4.0");
        assertThat(device(FIRST).get("tags")).hasToString("{\"limit\":\"-18.5\",\"site\":\"north\"}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s\n%s", "%s, %s", "%s %s", "My freezers\n\n%s;\n%s;", "Serial,Room\n%s,1\n%s,2"})
    void idsNeedNoKnownTitle(String form) {
        assertThat(counts(load(form.formatted(FIRST, SECOND.toLowerCase(Locale.ROOT)))))
                .containsExactly(2, 0, 0);
    }

    @Test
    void theThingsStacksFilesAgreeAndGiveTheNetworkId() {
        String json =
                "{'ids':{'device_id':'cold-1','dev_eui':'%s','join_eui':'A840410000000101'},'name':'Cold','version_ids':{'model_id':'lht65n'},'root_keys':{'app_key':{'key':'%s'}}}"
                        .formatted(FIRST, KEY)
                        .replace('\'', '"');

        assertThat(counts(load("", (json + "\n" + json).getBytes(UTF_8)))).containsExactly(1, 0, 0);

        assertThat(List.of(
                        "[" + json + "]",
                        "{\"end_devices\":[" + json + "]}",
                        "id;dev_eui;join_eui;name;model_id;app_key\ncold-1;%s;A840410000000101;Cold;lht65n;%s"
                                .formatted(FIRST, KEY)))
                .allSatisfy(file -> assertThat(counts(load(file))).containsExactly(0, 0, 1));
        assertThat(device(FIRST).toString())
                .contains("\"networkId\":\"cold-1\"")
                .doesNotContain(KEY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            8.6126E+14,Truck,,        | into the number 8.6126E+14
            861260000000000,Truck,,   | digits are lost
            A84041000181C2F8,B,01.04.2001, | into the date
            A84041000181C2F8,B,04-Jan,     | into the date
            a84041000181c2f7,Other,,  | also in row 2
            A84041000181C2,B,,        | not a device id
            ,Nameless,,               | no DevEUI or IMEI
            A84041000181C2F8,B,,one   | has this id on the same connection
            A84041000181C2F8,B,,two,x | has 5 cells
            A84041000181C2F8,"B,,     | never closes
            A84041000181C2F8,#REF!,,  | formula
            """)
    void oneBadRowIsNamedAndNothingIsStored(String row, String cause) {
        Answer answer = load("DevEUI,Name,Firmware,Network id\n" + FIRST + ",Good,1.4.1,one\n\n" + row);

        assertThat(answer.problem(422)).contains("Row 4", cause);
        assertThat(answer.json(422).get("errors"))
                .singleElement()
                .satisfies(error -> assertThat(error.get("row").asInt()).isEqualTo(4));
        assertThat(fleetSize()).isZero();
    }

    @Test
    void aWorkbooksNumbersAndDatesAreNotTakenForIdsAndVersions() throws IOException {
        List<Object> header = List.of("DevEUI", "Firmware");
        byte[] damaged = workbook(Map.of(
                "Fleet", List.of(header, List.of(1234567890123450L, 1.4), List.of(FIRST, LocalDate.of(2001, 4, 1)))));
        byte[] twoSheets = workbook(
                Map.of("North", List.of(header, List.of(FIRST, 2)), "South", List.of(header, List.of(SECOND))));

        assertThat(load("model=LHT65N", damaged).json(422).get("errors").findValuesAsText("message"))
                .satisfiesExactly(
                        id -> assertThat(id).contains("digits are lost"),
                        version -> assertThat(version).contains("date \"2001-04-01\""));
        assertThat(load("model=LHT65N", twoSheets).problem(422)).contains("Several sheets");
        assertThat(counts(load("model=LHT65N&sheet=north", twoSheets))).containsExactly(1, 0, 0);
        assertThat(load("", Arrays.copyOf(damaged, 900)).problem(422)).contains("damaged");
    }

    @Test
    void aPreviewStoresNothingAndASecondImportChangesNothing() {
        customer.register(FIRST, ",'name':'Old','tags':{'Site':'south','kept':'yes'}");
        byte[] file = (PLAIN + SECOND).getBytes(UTF_8);

        Answer preview = load("model=LHT65S&dryRun=true", file);
        assertThat(counts(preview)).containsExactly(1, 1, 0);
        assertThat(preview.body()).contains("name: Old → Kühlraum", "Site: south → north");
        assertThat(fleetSize()).isOne();

        assertThat(counts(load("model=LHT65S", file))).containsExactly(1, 1, 0);
        assertThat(counts(load("model=LHT65S", file))).containsExactly(0, 0, 2);
        assertThat(device(FIRST).toString()).contains("LHT65N", "\"kept\":\"yes\"");
        assertThat(customer.api().read("/audit?action=device.import").get("items"))
                .singleElement()
                .asString()
                .contains("1 created, 1 updated", "Old → Kühlraum");
    }

    @Test
    void columnsCanBeCorrectedButKeysNeverBecomeTags() {
        assertThat(load("model=LHT65N&column=AppKey:tag", PLAIN.getBytes(UTF_8)).problem(422))
                .contains("never imported");
        assertThat(load(FIRST + ",Freezer").problem(422)).contains("no titles");

        load(
                        "model=LHT65N&column=Label:name&column=3:ignore",
                        ("EUI,Label,Cost,Other\n" + FIRST + ",Freezer,12," + KEY).getBytes(UTF_8))
                .json(200);

        assertThat(device(FIRST).get("name").asText()).isEqualTo("Freezer");
        assertThat(device(FIRST).get("tags")).isEmpty();
    }

    @Test
    void profilesFollowNewAndRetaggedDevices() {
        customer.register(FIRST, "");
        customer.register("A840410000000001", ",'tags':{'kind':'freezer'}");
        String profile = customer.api()
                .post(
                        "/profiles",
                        "{'name':'Cold','selector':{'tags':{'kind':'freezer'}},'settings':{'uplinkInterval':900}}")
                .json(201)
                .get("id")
                .asText();
        customer.api().post("/profiles/" + profile + "/rollout", "{}").json(201);
        rig.catchUp();

        load("DevEUI,Kind\n" + FIRST + ",freezer\n" + SECOND + ",freezer").json(200);

        assertThat(List.of(FIRST, SECOND))
                .allSatisfy(id -> assertThat(device(id)
                                .at("/settings/uplinkInterval/desired")
                                .asInt())
                        .isEqualTo(900));
    }

    @Test
    void aFileDoesNotOverruleTheVersionThatADeviceReported() {
        Lht65n sensor = customer.install("", spec -> spec.firmware("1.4.1"));
        customer.rollOut("{'alarm':{'mode':'probe','low':-25,'high':-15}}");
        rig.runUntil(
                Duration.ofHours(6),
                () -> customer.device(sensor).get("firmware").isTextual());

        Answer answer = load("DevEUI,Firmware\n" + sensor.devEui() + ",1.5.6");

        assertThat(counts(answer)).containsExactly(0, 0, 1);
        assertThat(answer.json(200).get("notes").toString()).contains("1.4.1 keep it");
    }

    @Test
    void theQuotaAndAnotherTenantsTrackerStopAllOfIt() {
        String cellular = "{'name':'APN','kind':'cellular','allowedSources':['127.0.0.1']}";
        Client other = rig.newCustomer().api();
        other.post("/connections", cellular).json(201);
        other.post("/devices/import?model=GL601", "861234050000017").json(200);
        customer.api().post("/connections", cellular).json(201);
        rig.platform()
                .send("PATCH", "/tenants/" + customer.id() + "/quotas", "{'devices':1}")
                .json(200);

        assertThat(load("DevEUI,IMEI,Model\n" + FIRST + ",,\n,861234050000017,GL601")
                        .problem(422))
                .contains("Row 3", "another tenant");
        assertThat(load(FIRST + "\n" + SECOND).problem(409)).contains("quota");
        assertThat(fleetSize()).isZero();
    }

    @Test
    void onlyTheImportTakesALargeBodyAndThatHasLimitsToo() throws IOException {
        byte[] large = (FIRST + (" ".repeat(1000) + "\n").repeat(3000)).getBytes(UTF_8);
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(new byte[Uploads.MAX_BYTES + 1]);
        }

        assertThat(counts(load("model=LHT65N", large))).containsExactly(1, 0, 0);
        assertThat(customer.api()
                        .send("POST", "/devices", HttpRequest.BodyPublishers.ofByteArray(large))
                        .problem(413))
                .contains("1 MB");
        assertThat(load("", new byte[Uploads.MAX_BYTES + 1]).problem(413)).contains("50 MB");
        assertThat(load("DevEUI\n" + "x\n".repeat(500_001)).problem(413)).contains("500,000 rows");
        assertThat(load("", packed.toByteArray()).problem(413)).contains("unpacks");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DevEUI,Name\nA84041000181C2F,Freezer 1\n%s,Freezer 2",
                "DevEUI,Name\nA84041000181C2F,\n%s,",
                "Serial,Password\nA84041000181C2F,abc123\n%s,xyz789",
                "Name,DevEUI\n#12 cooler,A84041000181C2F\nFreezer,%s",
                "sep=;\nDevEUI;Name\nbad;a\n%s;b"
            })
    void aFaultInTheFirstRowIsNamedAndNoOtherRowIsBlamed(String form) {
        JsonNode refusal = load(form.formatted(SECOND)).json(422);

        assertThat(refusal.get("errors")).map(error -> error.get("row").asInt()).containsExactly(2);
        assertThat(fleetSize()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DevEUI,Name\n# freezers\n%s,Freezer",
                "Sensors on gateway B827EBFFFE61A2B3\nDevEUI,Name\n%s,Freezer"
            })
    void neitherACommentNorAnIdInTheTitleHidesTheHeader(String form) {
        assertThat(counts(load(form.formatted(FIRST)))).containsExactly(1, 0, 0);
        assertThat(device(FIRST).get("name").asText()).isEqualTo("Freezer");
    }
}
