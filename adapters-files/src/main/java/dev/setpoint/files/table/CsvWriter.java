package dev.setpoint.files.table;

import dev.setpoint.domain.table.Cell;
import dev.setpoint.domain.table.Table;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes CSV by RFC 4180, in a way that a spreadsheet opens without running or changing anything. */
final class CsvWriter {
    /** Without it, Excel reads the file in the system's old code page. */
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private CsvWriter() {}

    static void write(Table table, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        writer.write(BYTE_ORDER_MARK);
        CSVPrinter printer = new CSVPrinter(writer, CSVFormat.RFC4180);
        printer.printRecord(table.header().stream().map(CsvText::inert).toList());
        table.rows().forEach(row -> {
            try {
                printer.printRecord(row.stream().map(CsvWriter::spell).toList());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        printer.flush();
    }

    private static String spell(Cell cell) {
        if (cell instanceof Cell.Amount amount) {
            return amount.number().toPlainString();
        }
        if (cell instanceof Cell.Time time) {
            return time.at().toString();
        }
        if (cell instanceof Cell.Id id) {
            return CsvText.id(id.text());
        }
        return CsvText.inert(((Cell.Words) cell).text());
    }
}
