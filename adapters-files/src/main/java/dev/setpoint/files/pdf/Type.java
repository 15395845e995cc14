package dev.setpoint.files.pdf;

import static java.util.Objects.requireNonNull;

import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The embedded typeface, in the styles of one document. */
final class Type {
    static final Color INK = new Color(0x1B2430);
    static final Color MUTED = new Color(0x5A6572);
    static final Color RULE = new Color(0xC9D0D8);
    static final Color SHADE = new Color(0xEEF1F4);
    static final Color ALERT = new Color(0xB3261E);

    private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";
    private static final int NO_GLYPH = 0xFFFD;

    private final BaseFont regular = load("DejaVuSans.ttf");
    private final BaseFont heavy = load("DejaVuSans-Bold.ttf");

    final Font title = new Font(heavy, 17, Font.NORMAL, INK);
    final Font heading = new Font(heavy, 11, Font.NORMAL, INK);
    final Font subheading = new Font(heavy, 8.5f, Font.NORMAL, INK);
    final Font body = new Font(regular, 7.5f, Font.NORMAL, INK);
    final Font label = new Font(heavy, 7, Font.NORMAL, MUTED);
    final Font note = new Font(regular, 7, Font.NORMAL, MUTED);
    final Font alert = new Font(heavy, 7.5f, Font.NORMAL, ALERT);

    private boolean lackedGlyphs;

    /** A character that the typeface lacks would vanish, so it gets a mark. */
    Phrase phrase(String text, Font font) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(point -> {
            boolean has = point == '\n'
                    || (Character.isBmpCodePoint(point) && font.getBaseFont().charExists(point));
            lackedGlyphs |= !has;
            shown.appendCodePoint(has ? point : NO_GLYPH);
        });
        return new Phrase(shown.toString(), font);
    }

    boolean lackedGlyphs() {
        return lackedGlyphs;
    }

    private static BaseFont load(String name) {
        try (InputStream file = requireNonNull(Type.class.getResourceAsStream(FOLDER + name), name)) {
            return BaseFont.createFont(name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, file.readAllBytes(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
