package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.common.Text;
import java.util.List;
import java.util.regex.Pattern;

/** Cleans what terminals add to a device's output, and keeps secrets out of what is shown of it. */
final class TerminalText {
    private static final int MAX_LINE = 300;
    private static final int MAX_SHOWN = 100;
    private static final Pattern LINE_BREAK = Pattern.compile("\r+\n|\n\r(?![\r\n])|[\r\n]");
    private static final Pattern ESCAPES = Pattern.compile("\\e\\[[\\d;?]*[A-Za-z]|[\\p{Cntrl}\\p{Cf}&&[^\\t]]");

    /** A time stamp or a prompt, as in "[10:02:33.120]", "10:02:33.120 ->" or "> ". */
    private static final Pattern PREFIX = Pattern.compile("^(?:\\[[^]]{0,40}]|[\\d:.]{8,15} ?->|[>#$]+| )+");

    private static final Pattern SECRET_NAME = Pattern.compile("(?i)key|pword|passw");
    private static final Pattern COULD_BE_SECRET = Pattern.compile("[\\w+/]{16,}|\\w*\\d\\w*|\\b\\p{XDigit}{2,}\\b");

    private TerminalText() {}

    static List<String> lines(String text) {
        return LINE_BREAK
                .splitAsStream(text)
                .map(line -> line.substring(0, Math.min(line.length(), MAX_LINE)))
                .map(line -> PREFIX.matcher(ESCAPES.matcher(line)
                                .replaceAll("")
                                .replaceAll("\\h+", " ")
                                .replace('−', '-'))
                        .replaceFirst("")
                        .strip())
                .toList();
    }

    static boolean namesSecret(String text) {
        return SECRET_NAME.matcher(text).find();
    }

    /** Masks every number and all hex: a key can be wrapped onto a line of its own, and a typed password has no name. */
    static String masked(String line) {
        return Text.shortened(
                COULD_BE_SECRET.matcher(line).replaceAll("•").replaceAll("•(?:[ :,-]*•)+", "•"), MAX_SHOWN);
    }
}
