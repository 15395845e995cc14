package dev.setpoint.files.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;

/** Names the report and counts its pages on each of them, so that a loose or missing page shows. */
final class Footer extends PdfPageEventHelper {
    private static final float TOTAL_WIDTH = 18;

    private final Type type;
    private final String text;
    private final PdfTemplate total;
    private int pages;

    Footer(Type type, String text, PdfWriter writer) {
        this.type = type;
        this.text = text;
        this.total = writer.getDirectContent().createTemplate(TOTAL_WIDTH + 10, 12);
    }

    @Override
    public void onEndPage(PdfWriter writer, Document document) {
        float y = document.bottom() - 20;
        pages++;
        ColumnText.showTextAligned(
                writer.getDirectContent(),
                Element.ALIGN_LEFT,
                type.phrase(text, type.note),
                document.left(),
                y,
                0,
                PdfWriter.RUN_DIRECTION_LTR,
                0);
        ColumnText.showTextAligned(
                writer.getDirectContent(),
                Element.ALIGN_RIGHT,
                type.phrase("Page " + pages + " of", type.note),
                document.right() - TOTAL_WIDTH,
                y,
                0);
        writer.getDirectContent().addTemplate(total, document.right() - TOTAL_WIDTH + 2, y - 2);
    }

    @Override
    public void onCloseDocument(PdfWriter writer, Document document) {
        ColumnText.showTextAligned(total, Element.ALIGN_LEFT, type.phrase(String.valueOf(pages), type.note), 0, 2, 0);
    }
}
