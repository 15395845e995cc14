package dev.setpoint.domain.importing;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.network.DeviceId;
import dev.setpoint.domain.sheet.Value;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads ids, versions and tags as people type them, and notices what a spreadsheet has done to them. */
final class Spellings {
    private static final Pattern ID_DECORATION = Pattern.compile("(?i)^'|^eui-|0x|[\\h\\p{Pd}{},]");
    private static final Pattern SCIENTIFIC = Pattern.compile("(?i)\\d([.,]\\d+E\\+?|E\\+)\\d+");
    /** A spreadsheet shows six digits of a long number, and fills the rest with zeros when it saves that again. */
    private static final Pattern ROUNDED = Pattern.compile("[1-9]\\d{5}0{9,10}");

    private static final Pattern NUMERIC_ID = Pattern.compile("(\\d{15})[.,]0+");
    private static final Pattern DATE = Pattern.compile(
            "(?iu)\\d{1,4}([./-])\\d{1,2}\\1\\d{4}.*|\\d{1,4}[/-]\\d{1,2}([/-]\\d{1,2}.*)?"
                    + "|0\\d\\.\\d\\d?(\\.\\d*)?|\\d\\d?\\.\\d\\d?\\.0\\d|\\d\\d?[.\\h-]+\\p{L}{3,9}\\.?([\\h-]\\d+)?|\\p{L}{3}[\\h-]\\d+|[34]\\d{4}");
    private static final Pattern NO_VERSION = Pattern.compile("(?i)unknown|n/?a|[-?]");
    private static final Pattern VERSION_PREFIX = Pattern.compile("^'?[vV]?\\h*");
    /** Not with three decimals, where the comma may mark thousands. */
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?(\\d+,(\\d{1,2}|\\d{4,})|0,\\d+)");

    private static final Pattern KEY = Pattern.compile("(?i)(0x)?(\\p{XDigit}{2}[ :-]?){16}");
    private static final int EXACT_DIGITS = 15;
    private static final char MINUS_SIGN = '\u2212';

    private Spellings() {}

    static Optional<DeviceId> tryId(String text) {
        Matcher numeric = NUMERIC_ID.matcher(text);
        return DeviceId.tryParse(
                numeric.matches()
                        ? numeric.group(1)
                        : ID_DECORATION.matcher(text).replaceAll(""));
    }

    /** Tells whether this is an id, or was one before a spreadsheet got at it. */
    static boolean looksLikeId(String text) {
        return tryId(text).isPresent() || SCIENTIFIC.matcher(text).matches();
    }

    /** What is long and mostly digits is a mistyped id, which must not pass for a title or a remark. */
    static boolean resemblesId(String text) {
        return text.matches("[\\p{Alnum}:-]{12,}") && text.matches("(\\D*\\d){6}.*");
    }

    static DeviceId id(Value value) {
        String text = value.text();
        if (SCIENTIFIC.matcher(text).matches()
                || ROUNDED.matcher(text).matches()
                || (value.kind() == Value.Kind.NUMBER && text.length() > EXACT_DIGITS)) {
            throw Problem.invalid(
                    "id",
                    "A spreadsheet turned this id into the number " + Text.shortened(text, 24)
                            + ", and digits are lost. Format the column as text, and enter the ids again.");
        }
        return tryId(text).orElseGet(() -> DeviceId.parse("id", text));
    }

    static @Nullable Version version(Value value) {
        String text = value.text();
        if (text.isEmpty() || NO_VERSION.matcher(text).matches()) {
            return null;
        }
        if (value.kind() == Value.Kind.DATE || DATE.matcher(text).matches()) {
            throw Problem.invalid(
                    "firmware",
                    "A spreadsheet turned this version into the date " + Text.quoted(text)
                            + ". Format the column as text, or write it like v1.4.1.");
        }
        String bare = VERSION_PREFIX.matcher(text).replaceFirst("").replace(',', '.');
        // A workbook keeps 2.0 as the number 2.
        return Version.parse(value.kind() == Value.Kind.NUMBER && !bare.contains(".") ? bare + ".0" : bare);
    }

    static String tag(String text) {
        String signed = text.length() > 1 && text.charAt(0) == MINUS_SIGN && Character.isDigit(text.charAt(1))
                ? "-" + text.substring(1)
                : text;
        return DECIMAL_COMMA.matcher(signed).matches() ? signed.replace(',', '.') : signed;
    }

    /** Tells whether this has the form of a LoRaWAN key. */
    static boolean looksLikeKey(String text) {
        return text.length() >= 32
                && KEY.matcher(text).matches()
                && text.chars().filter(c -> c == '-').count() != 4;
    }
}
