package dev.setpoint.files.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.setpoint.domain.table.Archive;
import dev.setpoint.domain.table.Spreadsheets;
import dev.setpoint.domain.table.Table;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes an archive as a ZIP file with a CSV file for each table. */
final class ZipWriter {
    private ZipWriter() {}

    /** A failure on the way leaves the ZIP without its directory, so that no program takes it for whole. */
    static void write(Archive archive, OutputStream out) throws IOException {
        BufferedOutputStream buffered = new BufferedOutputStream(out, 64 * 1024);
        ZipOutputStream zip = new ZipOutputStream(buffered, UTF_8);
        for (Table table : archive.tables()) {
            zip.putNextEntry(new ZipEntry(Spreadsheets.Format.CSV.fileName(table)));
            CsvWriter.write(table, zip);
        }
        for (Map.Entry<String, String> text : archive.texts().entrySet()) {
            zip.putNextEntry(new ZipEntry(text.getKey()));
            zip.write(text.getValue().getBytes(UTF_8));
        }
        zip.finish();
        buffered.flush();
    }
}
