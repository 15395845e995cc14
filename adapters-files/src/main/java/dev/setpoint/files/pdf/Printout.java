package dev.setpoint.files.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.Font;
import com.lowagie.text.PageSize;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfWriter;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.common.Words;
import dev.setpoint.domain.report.Report;
import dev.setpoint.domain.timing.Stretch;
import java.io.OutputStream;
import java.util.List;

/** One report on its way onto pages: the findings, each device, the method, and room to sign. */
final class Printout {
    private static final float MARGIN = 40;
    private static final float ROOM_FOR_A_DEVICE = 280;
    private static final float ROOM_FOR_THE_METHOD = 220;

    private static final List<String> METHOD = List.of(
            "Mean and mean kinetic temperature (MKT) are weighted by time. A reading counts until the next one, or for one reporting interval if a gap follows. Gaps have no weight, and nothing is interpolated. MKT uses an activation energy of 83.144 kJ/mol and a gas constant of 8.3144 J/(mol K).",
            "An excursion starts with the first reading beyond a limit, and lasts until a reading says otherwise, even across a gap. A value on a limit is within it. Every excursion counts, however short and at whatever hour; an alarm is raised only after its policy's delay. Limits are those given for the report, or else those of the policies that applied when it was made. Alarms under other limits are listed too.",
            "A gap is more than one and a half reporting intervals without a reading. Completeness is the share of the time that lies in no gap, rounded down; the overview gives each device's lowest. Recovered readings came afterwards from the device's own memory. Charts show limits as dashed lines and gaps in grey.");

    private final Report report;
    private final Type type = new Type();
    private final Wording wording;
    private final Tables tables;
    private final Document document = new Document(PageSize.A4, MARGIN, MARGIN, MARGIN, MARGIN + 10);
    private final PdfWriter writer;

    Printout(Report report, OutputStream out) {
        this.report = report;
        wording = new Wording(report);
        tables = new Tables(type, wording);
        writer = PdfWriter.getInstance(document, out);
        writer.setCloseStream(false);
        writer.setStrictImageSequence(true);
    }

    void print() {
        document.addTitle(report.title());
        document.addAuthor(report.tenant().name());
        document.addCreator("Setpoint");
        document.open();
        writer.setPageEvent(new Footer(
                type,
                Text.shortened(report.title(), 40) + " · "
                        + wording.time(report.period().start()) + " to "
                        + wording.time(report.period().end()) + " · Setpoint",
                writer));
        write(report.title(), type.title, 0);
        document.add(tables.particulars());
        write("Overview", type.heading, 8);
        document.add(tables.overview());
        report.sections().forEach(this::printDevice);
        printMethod();
        document.close();
    }

    private void printDevice(Report.Section section) {
        needRoom(ROOM_FOR_A_DEVICE);
        PdfOutline unused = new PdfOutline(
                writer.getRootOutline(),
                new PdfDestination(PdfDestination.FITH, writer.getVerticalPosition(false)),
                section.name());
        write(section.name(), type.heading, 14);
        Stretch watched = section.completeness().watched();
        write(
                section.model() + " · " + section.device()
                        + (watched.equals(report.period())
                                ? ""
                                : " · in service from " + wording.time(watched.start()) + " to "
                                        + wording.time(watched.end()) + " in this period"),
                type.note,
                0);
        if (section.quantities().isEmpty()) {
            write("No readings in this period.", type.alert, 4);
        } else {
            document.add(tables.statistics(section));
        }
        boolean judged = section.quantities().stream()
                .anyMatch(quantity -> !quantity.verdicts().isEmpty());
        if (judged) {
            document.add(tables.verdicts(section));
        }
        section.quantities().stream()
                .filter(quantity -> !quantity.trace().isEmpty()
                        && (judged
                                ? !quantity.verdicts().isEmpty()
                                : quantity.metric().isTemperature()))
                .forEach(quantity -> document.add(new Plot(type, wording, quantity, document.right() - document.left())
                        .draw(writer.getDirectContent())));
        if (section.quantities().stream()
                .anyMatch(quantity -> !quantity.excursions().isEmpty())) {
            document.add(tables.excursions(section));
        }
        List<Tables.SharedGap> gaps = Tables.gapsOf(section);
        if (!gaps.isEmpty()) {
            document.add(tables.gaps(gaps));
        }
        if (gaps.size() > Tables.MAX_GAPS) {
            write(
                    "These are the longest of " + Words.count(gaps.size(), "gap") + ". The CSV lists them all.",
                    type.note,
                    0);
        }
    }

    private void printMethod() {
        needRoom(ROOM_FOR_THE_METHOD);
        write("Method", type.heading, 14);
        METHOD.forEach(paragraph -> write(paragraph, type.body, 2));
        if (type.lackedGlyphs()) {
            write(
                    "A question mark in a diamond stands for a character that this document's typeface lacks. The CSV has the full text.",
                    type.body,
                    2);
        }
        PdfPTable signatures = new PdfPTable(new float[] {10, 1, 6, 1, 10});
        signatures.setWidthPercentage(100);
        signatures.setSpacingBefore(40);
        for (String title : List.of("Reviewed by", "", "Date", "", "Signature")) {
            PdfPCell cell = Grid.line(type, title, type.note);
            cell.setBorder(title.isEmpty() ? Rectangle.NO_BORDER : Rectangle.TOP);
            signatures.addCell(cell);
        }
        document.add(signatures);
    }

    private void needRoom(float height) {
        if (writer.getVerticalPosition(false) - document.bottom() < height) {
            document.newPage();
        }
    }

    private void write(String text, Font font, float spaceBefore) {
        PdfPTable line = new PdfPTable(1);
        line.setWidthPercentage(100);
        line.setSpacingBefore(spaceBefore);
        line.addCell(Grid.line(type, text, font));
        document.add(line);
    }
}
