package dev.setpoint.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Reads text in the encodings in which editors and spreadsheets save it. */
public final class Encodings {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private Encodings() {}

    /** Returns the text without a byte-order mark. What is neither UTF-16 nor valid UTF-8 is taken for Windows-1252. */
    public static String decode(byte[] file) {
        String text = utf16(file).map(charset -> new String(file, charset)).orElseGet(() -> utf8OrWindows(file));
        return text.isEmpty() || text.charAt(0) != BYTE_ORDER_MARK ? text : text.substring(1);
    }

    /** With no mark, UTF-16 shows by the zero byte of its first character, which is from ASCII in every format here. */
    private static Optional<Charset> utf16(byte[] file) {
        if (file.length < 2) {
            return Optional.empty();
        }
        int first = Byte.toUnsignedInt(file[0]) << Byte.SIZE | Byte.toUnsignedInt(file[1]);
        if (first == BYTE_ORDER_MARK || file[0] == 0) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return first == Character.reverseBytes(BYTE_ORDER_MARK) || file[1] == 0
                ? Optional.of(StandardCharsets.UTF_16LE)
                : Optional.empty();
    }

    private static String utf8OrWindows(byte[] file) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(file))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(file, WINDOWS);
        }
    }
}
