package dev.setpoint.domain.sheet;

import java.util.regex.Pattern;

/** What a cell holds, as one line without the spaces and invisible marks that copying leaves around it. */
public record Value(String text, Kind kind) {
    private static final Pattern BREAKS = Pattern.compile(" *[\\t\\r\\n]+ *");
    private static final char NO_BREAK_SPACE = '\u00A0';
    private static final String INVISIBLE = "\u200B\u200E\u200F\u202A\u202C\u202D\u2060\uFEFF";

    public static final Value EMPTY = of("");

    /** How a workbook stored it. All of a text file is text. */
    public enum Kind {
        TEXT,
        NUMBER,
        DATE,
        /** A formula that failed, or that was never worked out. */
        ERROR
    }

    public Value {
        int start = 0;
        int end = text.length();
        while (start < end && isPadding(text.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(text.charAt(end - 1))) {
            end--;
        }
        text = text.substring(start, end).replace(NO_BREAK_SPACE, ' ');
        if (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0 || text.indexOf('\t') >= 0) {
            text = BREAKS.matcher(text).replaceAll(" ");
        }
    }

    public static Value of(String text) {
        return new Value(text, Kind.TEXT);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    private static boolean isPadding(char character) {
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || INVISIBLE.indexOf(character) >= 0;
    }
}
