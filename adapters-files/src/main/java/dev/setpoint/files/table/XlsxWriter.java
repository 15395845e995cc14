package dev.setpoint.files.table;

import dev.setpoint.domain.table.Cell;
import dev.setpoint.domain.table.Table;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a table as a workbook. Cells are typed there, so text needs no guarding to stay text. */
final class XlsxWriter {
    private static final int ROWS_PER_FLUSH = 500;
    private static final int MAX_SHEET_NAME = 24;
    private static final int COLUMN_WIDTH = 24;
    private static final String TEXT = "@";
    private static final String TIME = "yyyy\\-mm\\-dd\\ hh:mm:ss\\ \\U\\T\\C";

    private final Table table;
    private final Workbook workbook;
    private Worksheet sheet;
    private int sheets;
    private int row;

    private XlsxWriter(Table table, OutputStream out) {
        this.table = table;
        workbook = new Workbook(out, "Setpoint", null);
        sheet = newSheet();
    }

    /** A failure on the way leaves the workbook without its directory, so that no program takes it for whole. */
    static void write(Table table, OutputStream out) throws IOException {
        BufferedOutputStream buffered = new BufferedOutputStream(out, 64 * 1024);
        XlsxWriter writer = new XlsxWriter(table, buffered);
        table.rows().forEach(cells -> {
            try {
                writer.add(cells);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        writer.sheet.finish();
        writer.workbook.finish();
        buffered.flush();
    }

    private void add(List<Cell> cells) throws IOException {
        if (row == Worksheet.MAX_ROWS) {
            sheet.finish();
            sheet = newSheet();
        }
        for (int column = 0; column < cells.size(); column++) {
            put(column, cells.get(column));
        }
        if (++row % ROWS_PER_FLUSH == 0) {
            sheet.flush();
        }
    }

    /** Strings are inline, since shared ones would all stay in the heap until the end. */
    private void put(int column, Cell cell) {
        if (cell instanceof Cell.Amount amount) {
            sheet.value(row, column, amount.number());
        } else if (cell instanceof Cell.Time time) {
            sheet.value(row, column, LocalDateTime.ofInstant(time.at(), ZoneOffset.UTC));
            sheet.style(row, column).format(TIME).set();
        } else if (cell instanceof Cell.Id id) {
            sheet.inlineString(row, column, id.text());
            // Or it would turn into a number as soon as somebody edits the cell.
            sheet.style(row, column).format(TEXT).set();
        } else if (cell instanceof Cell.Words words && !words.text().isEmpty()) {
            sheet.inlineString(row, column, words.text());
        }
    }

    private Worksheet newSheet() {
        String name = table.name().substring(0, Math.min(table.name().length(), MAX_SHEET_NAME));
        Worksheet fresh = workbook.newWorksheet(++sheets == 1 ? name : name + " " + sheets);
        for (int column = 0; column < table.header().size(); column++) {
            fresh.width(column, COLUMN_WIDTH);
            fresh.inlineString(0, column, table.header().get(column));
            fresh.style(0, column).bold().set();
        }
        fresh.freezePane(0, 1);
        row = 1;
        return fresh;
    }
}
