package dev.setpoint.lorawan.dragino;

import dev.setpoint.domain.firmware.Version;
import dev.setpoint.domain.network.DeviceId;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the answer to a question looks like. A device also prints lines of its own accord, and those hold numbers too. */
final class AtAnswers {
    private static final String BAND = "[A-Z]{2}\\d{3}(?:[-_]\\d)?";

    /** Only the band may come before it. Without its "v", only the band or OK may follow: "3.6 V" is no version. */
    private static final Pattern VERSION = Pattern.compile("(?i)(?:" + BAND + "[ ,]+)?"
            + "(?:v ?|(?=[\\d.]+(?:$| OK| " + BAND + ")))"
            + "(\\d{1,2}(?:\\.(?:0|[1-9]\\d?)){1,2})(?![\\d.])");

    private static final Pattern NUMBERS = Pattern.compile(Printout.NUMBER_LIST + "(?i: OK\\b.*| \\(.*)?");
    private static final Pattern HEX = Pattern.compile("\\p{XDigit}{2}(?:[ :-]?\\p{XDigit}{2}){3,7}");

    private AtAnswers() {}

    static boolean fits(String name, String line) {
        return switch (name) {
            case "VER" -> version(line).isPresent();
            case "DEUI" -> DeviceId.tryParse(line).isPresent();
            case "APPEUI", "DADDR", "NWKID" -> HEX.matcher(line).matches();
            default -> TerminalText.namesSecret(name) || NUMBERS.matcher(line).matches();
        };
    }

    static Optional<Version> version(String answer) {
        Matcher version = VERSION.matcher(answer.strip());
        return version.lookingAt() ? Optional.of(Version.parse(version.group(1))) : Optional.empty();
    }
}
