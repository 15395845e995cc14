package dev.setpoint.domain.common;

/** Rules for the text that users and network servers give us. */
public final class Text {
    public static final int MAX_NAME = 120;
    /** The longest reason, note or audit detail that is stored. */
    public static final int MAX_NOTE = 500;

    private static final int MAX_QUOTED = 60;

    private Text() {}

    public static String name(String field, String text) {
        return line(field, text, MAX_NAME);
    }

    /** Returns the text without its outer spaces, or refuses it unless it is one line that fits. */
    public static String line(String field, String text, int maxLength) {
        String line = text.strip();
        if (line.isEmpty()) {
            throw Problem.invalid(field, "This must not be empty.");
        }
        if (line.length() > maxLength) {
            throw Problem.invalid(field, "Use at most " + maxLength + " characters; this has " + line.length() + ".");
        }
        if (line.codePoints().anyMatch(Text::isUnprintable)) {
            throw Problem.invalid(field, "Remove the line breaks and control characters.");
        }
        return line;
    }

    /** Makes text that cannot be refused fit for storage. */
    public static String note(String text) {
        return shortened(text, MAX_NOTE);
    }

    /** Repeats an input in a message. */
    public static String quoted(String text) {
        return '"' + shortened(text, MAX_QUOTED) + '"';
    }

    public static String shortened(String text, int maxLength) {
        String cut = text.length() <= maxLength ? text : text.substring(0, maxLength - 1) + "…";
        StringBuilder printable = new StringBuilder(cut.length());
        for (int index = 0; index < cut.length(); index = cut.offsetByCodePoints(index, 1)) {
            int point = cut.codePointAt(index);
            printable.appendCodePoint(isUnprintable(point) ? ' ' : point);
        }
        return printable.toString();
    }

    private static boolean isUnprintable(int codePoint) {
        return Character.isISOControl(codePoint) || Character.getType(codePoint) == Character.SURROGATE;
    }
}
