package dev.setpoint.simulator.kin;

import dev.setpoint.simulator.radio.HexPattern;
import dev.setpoint.simulator.radio.Payload;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Every downlink form of the first LHT65, with the minor versions that have it. Its alarms have no downlink. */
final class Lht65Commands {
    private static final Pattern VERSION = Pattern.compile("1\\.([5-8])(\\.\\d+)?");

    private static final List<Form> FORMS = List.of(
            form(5, 8, "01 xxxxxx | 04 FF | 05 0[01] | 07 xx | A2 0[01] | A3 01"),
            // The date in BCD, the logging period and the 16-bit counter are documented no later than 1.7.
            form(5, 7, "A1 [0-9]{12} | A4 xxxx"),
            form(7, 7, "A2 07 0[01] | A2 07 02 xxxx"),
            form(7, 8, "A2 04 0[123] | A2 05 | A2 06 xxxx"),
            // The release that brought these has no known number, and is taken to be 1.8.
            form(8, 8, "A2 08 01 0[01] | A2 08 02 xxxxxxxx | A2 09 | 31 xxxxxxxx xxxxxxxx xx"));

    private Lht65Commands() {}

    static boolean has(String version, Payload command) {
        Matcher parts = VERSION.matcher(version);
        if (!parts.matches()) {
            throw new IllegalArgumentException("An LHT65 version is from 1.5 to 1.8, not " + version);
        }
        int minor = Integer.parseInt(parts.group(1));
        return FORMS.stream()
                .anyMatch(form -> form.firstMinor() <= minor
                        && minor <= form.lastMinor()
                        && form.hex().matches(command));
    }

    private static Form form(int firstMinor, int lastMinor, String hex) {
        return new Form(firstMinor, lastMinor, new HexPattern(hex));
    }

    private record Form(int firstMinor, int lastMinor, HexPattern hex) {}
}
