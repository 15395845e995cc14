package dev.setpoint.files;

import dev.setpoint.domain.common.Problem;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Reads text in the Unicode encodings in which editors and spreadsheets save it. */
public final class Encodings {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private Encodings() {}

    /**
     * Returns the text without a byte-order mark.
     *
     * @throws Problem if it is in a code page, which could only be guessed, and a wrong guess misspells names and tags
     */
    public static String decode(byte[] file) {
        Charset charset = unicodeOf(file);
        CharBuffer decoded = CharBuffer.allocate(file.length);
        boolean damaged = charset.newDecoder()
                .decode(ByteBuffer.wrap(file), decoded, true)
                .isError();
        String text = decoded.flip().toString();
        if (damaged) {
            throw Problem.of(
                    Problem.Kind.INVALID,
                    "Line " + lineAfter(text) + ": this is not " + charset.name() + ". Save the file as UTF-8.");
        }
        return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    }

    /** Returns the number of the line on which the start of a file ends. */
    public static long lineAfter(String start) {
        return (start + ".").lines().count();
    }

    /** With no mark, a wide encoding shows by the zero bytes of its first character, which is from ASCII in every format here. */
    public static Charset unicodeOf(byte[] file) {
        String start = HexFormat.of().formatHex(file, 0, Math.min(file.length, 4));
        if (start.matches("0000....")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.matches("....0000")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.matches("(feff|00..).*")) {
            return StandardCharsets.UTF_16BE;
        }
        return start.matches("(fffe|..00).*") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
