package dev.setpoint.files.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.setpoint.domain.table.Cell;
import dev.setpoint.domain.table.Spreadsheets;
import dev.setpoint.domain.table.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {

    @Test
    void aTableHasAMarkAHeaderAndQuotesWhereNeeded() {
        Table table = Table.<String>of(
                        "test", visitor -> List.of("Kühl", "a, \"b\"\nc").forEach(visitor))
                .column("Name", Cell::text)
                .column("Low", name -> Cell.number(new BigDecimal("-2.5E+3")))
                .column("Seen", name -> Cell.time(Instant.EPOCH))
                .column("Gone", name -> Cell.time(null))
                .build();

        assertThat(write(table))
                .isEqualTo(
                        "\uFEFFName,Low,Seen,Gone\r\nKühl,-2500,1970-01-01T00:00:00Z,\r\n\"a, \"\"b\"\"\nc\",-2500,1970-01-01T00:00:00Z,\r\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "  =1", "\tx", "\rx", "\uFF1D1", "'quoted"})
    void textThatStartsLikeAFormulaIsMadeInert(String text) throws IOException {
        assertThat(spelling(Cell.text(text))).isEqualTo("'" + text);
        assertThat(spelling(Cell.id(text))).isEqualTo("'" + text);
    }

    @Test
    void noFormulaAppearsWhenASpreadsheetSplitsAtSemicolons() throws IOException {
        assertThat(spelling(Cell.text("a;=1+1;\"@b"))).isEqualTo("a;'=1+1;'\"@b");
        assertThat(spelling(Cell.text("Low; -25 °C, a=b"))).isEqualTo("Low; -25 °C, a=b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"861234050000017", "0004000000000001", "1234567890123E45", "1.4.1", "1.10"})
    void anIdThatLooksLikeANumberOrADateIsKeptAsText(String id) throws IOException {
        assertThat(spelling(Cell.id(id))).isEqualTo("=\"" + id + '"');
    }

    @Test
    void anyOtherIdIsBare() throws IOException {
        assertThat(spelling(Cell.id("A840410000000001"))).isEqualTo("A840410000000001");
    }

    @Test
    void rowsGoOutBeforeTheLastIsRead() {
        var out = new ByteArrayOutputStream();
        Table table = Table.<Integer>of("test", visitor -> {
                    IntStream.range(0, 20_000).forEach(visitor::accept);
                    assertThat(out.size()).isPositive();
                })
                .column("Number", number -> Cell.number(number))
                .build();

        new SpreadsheetFiles().write(table, Spreadsheets.Format.CSV, out);

        assertThat(out.toString(UTF_8)).endsWith("\r\n19999\r\n");
    }

    private static String spelling(Cell cell) throws IOException {
        String file = write(Table.<Cell>of("test", visitor -> visitor.accept(cell))
                .column("Cell", same -> same)
                .build());
        try (CSVParser parser = CSVParser.parse(file, CSVFormat.RFC4180)) {
            return parser.getRecords().get(1).get(0);
        }
    }

    private static String write(Table table) {
        var out = new ByteArrayOutputStream();
        new SpreadsheetFiles().write(table, Spreadsheets.Format.CSV, out);
        return out.toString(UTF_8);
    }
}
