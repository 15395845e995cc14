package dev.setpoint.files.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells text in CSV so that a spreadsheet neither runs nor changes it, and reads that spelling back. */
public final class CsvText {
    private static final Pattern FORMULA =
            Pattern.compile("\\s*[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20].*|['\\t\\r].*", Pattern.DOTALL);

    /** Where the decimal mark is a comma, spreadsheets split at semicolons, even within our quotes. */
    private static final Pattern FORMULA_AFTER_SPLIT = Pattern.compile("(?<=[;\\t\\r\\n])(?=[\"'=+\\-@])");

    private static final Pattern GUARD_AFTER_SPLIT = Pattern.compile("(?<=[;\\t\\r\\n])'(?=[\"'=+\\-@])");
    private static final Pattern NUMBER_OR_DATE = Pattern.compile("[\\d.]+([Ee]\\d+)?|\\d+([/:-]\\d+){1,2}");
    private static final Pattern CONSTANT = Pattern.compile("=\"([^\"]*)\"");

    private CsvText() {}

    /** An apostrophe of the text's own gets one too, so that taking one off always gives the text back. */
    static String inert(String text) {
        return (FORMULA.matcher(text).matches() ? "'" : "")
                + FORMULA_AFTER_SPLIT.matcher(text).replaceAll("'");
    }

    /** CSV has no types, and this is the one spelling that spreadsheets show as the bare text. */
    static String id(String text) {
        return NUMBER_OR_DATE.matcher(text).matches() ? "=\"" + text + '"' : inert(text);
    }

    /** Undoes both, and leaves any other text as it is. */
    public static String original(String cell) {
        if (cell.startsWith("=")) {
            Matcher constant = CONSTANT.matcher(cell);
            return constant.matches() ? constant.group(1) : cell;
        }
        if (cell.indexOf('\'') < 0) {
            return cell;
        }
        String text = GUARD_AFTER_SPLIT.matcher(cell).replaceAll("");
        return text.startsWith("'") && FORMULA.matcher(text.substring(1)).matches() ? text.substring(1) : text;
    }
}
