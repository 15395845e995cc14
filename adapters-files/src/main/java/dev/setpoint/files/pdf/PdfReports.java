package dev.setpoint.files.pdf;

import dev.setpoint.domain.report.Report;
import dev.setpoint.domain.report.ReportPrinter;
import java.io.OutputStream;

/** Prints reports on A4, with the typeface embedded. */
public final class PdfReports implements ReportPrinter {
    @Override
    public void print(Report report, OutputStream out) {
        new Printout(report, out).print();
    }
}
