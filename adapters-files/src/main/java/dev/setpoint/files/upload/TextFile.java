package dev.setpoint.files.upload;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.setpoint.domain.sheet.Unreadable;
import dev.setpoint.files.Encodings;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text in a Unicode encoding or, failing that, in Windows-1252. */
record TextFile(Bytes bytes, Charset charset) {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int BYTE_ORDER_MARK = '\uFEFF';
    private static final int UNDECODABLE = '\uFFFD';
    private static final int MAX_LINE = 2_000_000;
    private static final int START_LENGTH = 8192;
    private static final String COMMENT = "(?:\\s*+(?:(?://|#).*+|(?s:/\\*.*?\\*/|<!--.*?-->)))";
    private static final Pattern JSON = Pattern.compile("\\s*(\\[\\s*)?\\{\\s*[\"}]|\\s*\\[\\s*]");

    private static final Pattern FENCED_JSON =
            Pattern.compile("(?m)^[ \\t]*+(?:```|~~~).*+\\R" + COMMENT + "*+(?:" + JSON + ")");
    private static final Pattern COMMENTED_JSON = Pattern.compile(COMMENT + "++(?:" + JSON + ")");

    /**
     * What decoding a whole file showed.
     *
     * @param damagedLine the first that could not be decoded, or 0
     * @param beyondAscii some character outside ASCII was decoded well
     */
    private record Survey(int damagedLine, boolean beyondAscii) {}

    static TextFile of(Bytes bytes) throws IOException {
        TextFile unicode = new TextFile(bytes, Encodings.unicodeOf(bytes.open().readNBytes(4)));
        unicode.refuseWrappedJson();
        Survey survey = unicode.survey();
        if (survey.damagedLine() == 0) {
            return unicode;
        }
        // A file that is partly good UTF-8 would have that part misspelt in a code page.
        TextFile windows = new TextFile(bytes, WINDOWS);
        if (unicode.charset().equals(UTF_8)
                && !survey.beyondAscii()
                && windows.survey().damagedLine() == 0) {
            return windows;
        }
        throw new Unreadable(
                survey.damagedLine(),
                "This row is not " + unicode.charset().name()
                        + ", and the file is not Windows-1252 either. Correct the row, and save the file as UTF-8.");
    }

    /** Starts after any byte-order mark. */
    BufferedReader open() throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(bytes.open(), charset));
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        return reader;
    }

    boolean isJson() throws IOException {
        return JSON.matcher(start()).lookingAt();
    }

    /** Returns enough of the text to tell its format. */
    String start() throws IOException {
        try (Reader reader = open()) {
            char[] start = new char[START_LENGTH];
            return new String(start, 0, Math.max(0, reader.read(start)));
        }
    }

    /** It would be read as CSV, and refused for something that is not the cause. */
    private void refuseWrappedJson() throws IOException {
        String start = start();
        Matcher fence = FENCED_JSON.matcher(start);
        if (fence.find()) {
            throw new Unreadable(
                    (int) start.substring(0, fence.start()).lines().count() + 1,
                    "The JSON is wrapped in a Markdown code fence. Remove the fence's two lines, and any text around them.");
        }
        if (COMMENTED_JSON.matcher(start).lookingAt()) {
            throw new Unreadable("The file starts with a comment, which JSON does not allow. Remove the comment.");
        }
    }

    private Survey survey() throws IOException {
        int line = 1;
        int length = 0;
        int damagedLine = 0;
        boolean beyondAscii = false;
        boolean json = isJson();
        char previous = ' ';
        char[] buffer = new char[8192];
        try (Reader reader = new InputStreamReader(bytes.open(), charset)) {
            for (int count = reader.read(buffer); count > 0; count = reader.read(buffer)) {
                for (int index = 0; index < count; index++) {
                    char character = buffer[index];
                    if (character == '\r' || character == '\n') {
                        line += character == '\n' && previous == '\r' ? 0 : 1;
                        length = 0;
                    } else if (character == UNDECODABLE) {
                        damagedLine = damagedLine == 0 ? line : damagedLine;
                    } else if (character == 0 || (++length > MAX_LINE && !json)) {
                        throw new Unreadable(line, "This is not a row of text. Give a CSV, TSV, xlsx or JSON file.");
                    } else {
                        beyondAscii |= character > 0x7F;
                    }
                    previous = character;
                }
            }
        }
        return new Survey(damagedLine, beyondAscii);
    }
}
