package dev.setpoint.domain.table;

import dev.setpoint.domain.common.Codes;
import java.io.OutputStream;

/** Writes tables as files. */
public interface Spreadsheets {
    String CSV_TYPE = "text/csv";
    String XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /** A kind of file. */
    enum Format {
        CSV(CSV_TYPE + "; charset=utf-8"),
        XLSX(XLSX_TYPE);

        private final String mediaType;

        Format(String mediaType) {
            this.mediaType = mediaType;
        }

        public String mediaType() {
            return mediaType;
        }

        public String fileName(Table table) {
            return table.name() + "." + Codes.of(this);
        }
    }

    /** Streams a table, and leaves the stream open. */
    void write(Table table, Format format, OutputStream out);

    /** Streams an archive, and leaves the stream open. */
    void write(Archive archive, OutputStream out);
}
