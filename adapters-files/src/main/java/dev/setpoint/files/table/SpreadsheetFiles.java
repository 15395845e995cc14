package dev.setpoint.files.table;

import dev.setpoint.domain.table.Archive;
import dev.setpoint.domain.table.Spreadsheets;
import dev.setpoint.domain.table.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Writes tables in every format that Setpoint offers. */
public final class SpreadsheetFiles implements Spreadsheets {
    @Override
    public void write(Table table, Format format, OutputStream out) {
        try {
            switch (format) {
                case CSV -> CsvWriter.write(table, out);
                case XLSX -> XlsxWriter.write(table, out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void write(Archive archive, OutputStream out) {
        try {
            ZipWriter.write(archive, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
