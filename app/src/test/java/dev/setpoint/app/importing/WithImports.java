package dev.setpoint.app.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.setpoint.app.rig.Answer;
import dev.setpoint.app.rig.OnSharedRig;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Sends files to the import byte for byte. */
abstract class WithImports extends OnSharedRig {
    static final String FIRST = "A84041000181C2F7";
    static final String SECOND = "A84041000181C2F8";

    static final String KEY = "2B7E151628AED2A6ABF7158809CF4F3C";
    static final String PLAIN =
            "DevEUI,Name,Firmware,Site,Limit,AppKey\n" + FIRST + ",Kühlraum,1.4,north,-18.5," + KEY + "\n";

    Answer load(String query, byte[] file) {
        return customer.api()
                .with("Content-Type", "application/x-www-form-urlencoded")
                .send("POST", "/devices/import?" + query, HttpRequest.BodyPublishers.ofByteArray(file));
    }

    Answer load(String text) {
        return load("model=LHT65N", text.getBytes(UTF_8));
    }

    /** Returns how many were created, updated and unchanged. */
    static List<Integer> counts(Answer answer) {
        JsonNode report = answer.json(200);
        return Stream.of("created", "updated", "unchanged")
                .map(name -> report.get(name).asInt())
                .toList();
    }

    JsonNode device(String id) {
        return customer.api().read("/devices/" + id);
    }

    int fleetSize() {
        return customer.api().read("/devices").get("total").asInt();
    }

    /** Builds a workbook whose cells are typed as their values are. */
    static byte[] workbook(Map<String, List<List<Object>>> sheets) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "Test", null)) {
            sheets.forEach((name, rows) -> {
                Worksheet sheet = workbook.newWorksheet(name);
                for (int row = 0; row < rows.size(); row++) {
                    for (int column = 0; column < rows.get(row).size(); column++) {
                        put(sheet, row, column, rows.get(row).get(column));
                    }
                }
            });
        }
        return out.toByteArray();
    }

    private static void put(Worksheet sheet, int row, int column, Object value) {
        if (value instanceof Number number) {
            sheet.value(row, column, number);
        } else if (value instanceof LocalDate date) {
            sheet.value(row, column, date);
            sheet.style(row, column).format("dd.mm.yyyy").set();
        } else {
            sheet.value(row, column, value.toString());
        }
    }
}
