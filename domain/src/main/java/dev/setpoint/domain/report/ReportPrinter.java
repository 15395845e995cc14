package dev.setpoint.domain.report;

import java.io.OutputStream;

/** Lays a report out on pages. */
public interface ReportPrinter {
    /** Writes a PDF, and leaves the stream open. */
    void print(Report report, OutputStream out);
}
