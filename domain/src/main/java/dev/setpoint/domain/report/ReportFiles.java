package dev.setpoint.domain.report;

import dev.setpoint.domain.common.Codes;
import dev.setpoint.domain.notice.Attachment;
import dev.setpoint.domain.table.Spreadsheets;
import java.io.ByteArrayOutputStream;

/** Turns a report into a file. */
public record ReportFiles(ReportPrinter printer, Spreadsheets spreadsheets) {
    /** A kind of file. */
    public enum Format {
        PDF,
        CSV
    }

    Attachment file(Report report, Format format) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String mediaType =
                switch (format) {
                    case PDF -> {
                        printer.print(report, out);
                        yield "application/pdf";
                    }
                    case CSV -> {
                        spreadsheets.write(new ReportTable(report).table(), Spreadsheets.Format.CSV, out);
                        yield Spreadsheets.Format.CSV.mediaType();
                    }
                };
        return new Attachment(report.fileName() + "." + Codes.of(format), mediaType, out.toByteArray());
    }
}
