package dev.setpoint.files.pdf;

import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfWriter;
import java.text.Bidi;
import java.util.List;
import java.util.stream.IntStream;

/** A table across the page, filled cell by cell. Its heading is repeated on each page. */
final class Grid {
    private final Type type;
    private final List<Column> columns;
    private final PdfPTable table;
    private int filled;

    /** A column, whose width is relative to the others'. */
    record Column(String title, float width, int alignment) {
        static Column text(String title, float width) {
            return new Column(title, width, Element.ALIGN_LEFT);
        }

        static Column figure(String title, float width) {
            return new Column(title, width, Element.ALIGN_RIGHT);
        }
    }

    Grid(Type type, Column... columns) {
        this.type = type;
        this.columns = List.of(columns);
        float[] widths = new float[columns.length];
        IntStream.range(0, widths.length).forEach(index -> widths[index] = columns[index].width());
        table = new PdfPTable(widths);
        table.setWidthPercentage(100);
        table.setSpacingBefore(4);
        table.setSpacingAfter(4);
        if (!columns[0].title().isEmpty()) {
            for (Column column : columns) {
                PdfPCell cell = cell(column.title(), type.label);
                cell.setBackgroundColor(Type.SHADE);
                table.addCell(cell);
            }
            table.setHeaderRows(1);
        }
    }

    /** Sets a line of text. Only a cell can put Arabic and Hebrew in their order. */
    static PdfPCell line(Type type, String text, Font font) {
        PdfPCell cell = new PdfPCell(type.phrase(text, font));
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setLeading(0, 1.2f);
        if (Bidi.requiresBidi(text.toCharArray(), 0, text.length())) {
            cell.setRunDirection(PdfWriter.RUN_DIRECTION_LTR);
        }
        return cell;
    }

    Grid add(String text) {
        return add(text, type.body);
    }

    Grid add(String text, boolean alarming) {
        return add(text, alarming ? type.alert : type.body);
    }

    Grid add(String text, Font font) {
        table.addCell(cell(text, font));
        return this;
    }

    PdfPTable table() {
        return table;
    }

    private PdfPCell cell(String text, Font font) {
        PdfPCell cell = line(type, text, font);
        cell.setHorizontalAlignment(columns.get(filled++ % columns.size()).alignment());
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(Type.RULE);
        cell.setPadding(3);
        cell.setPaddingTop(1.5f);
        cell.setPaddingBottom(4);
        return cell;
    }
}
