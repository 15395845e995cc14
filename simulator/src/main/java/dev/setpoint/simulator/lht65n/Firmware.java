package dev.setpoint.simulator.lht65n;

import dev.setpoint.simulator.radio.Payload;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An LHT65N firmware version. Any version will do; the constants are those at which behaviour changes. */
public record Firmware(int major, int minor, int patch) {
    /** Adds Ext 2, 4 and 8, the probe alarms and their read-back. */
    public static final Firmware V1_3_0 = new Firmware(1, 3, 0);
    /** Adds multi-sample mode, and the built-in alarm by {@code A5 01}, {@code A6} and {@code A7}. */
    public static final Firmware V1_3_1 = new Firmware(1, 3, 1);
    /** Adds Ext 10. */
    public static final Firmware V1_3_2 = new Firmware(1, 3, 2);
    /** Adds Ext 11 and stack 007, with the status frame and command echoes. */
    public static final Firmware V1_4_1 = new Firmware(1, 4, 1);
    /** The newest known. Adds the IDs of TMP117 and SHT31 probes. */
    public static final Firmware V1_5_6 = new Firmware(1, 5, 6);

    private static final Pattern TEXT = Pattern.compile("(\\d{1,2})\\.(\\d{1,2})\\.(\\d{1,2})");
    private static final Comparator<Firmware> BY_AGE = Comparator.comparingInt(Firmware::major)
            .thenComparingInt(Firmware::minor)
            .thenComparingInt(Firmware::patch);

    public Firmware {
        // The status frame has a nibble for each part.
        Ranges.require("The major version", major, 0, 15);
        Ranges.require("The minor version", minor, 0, 15);
        Ranges.require("The patch version", patch, 0, 15);
    }

    public static Firmware of(String version) {
        Matcher parts = TEXT.matcher(version);
        if (!parts.matches()) {
            throw new IllegalArgumentException("A firmware version looks like 1.4.1, not " + version);
        }
        return new Firmware(
                Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)));
    }

    public boolean isAtLeast(Firmware other) {
        return BY_AGE.compare(this, other) >= 0;
    }

    /** Whether this version has the downlink, at this length and with these values. */
    public boolean understands(Payload downlink) {
        return CommandParser.parse(downlink, this).isPresent();
    }

    /** Stack 007 is taken to come with the status frame. Older firmware has 005. */
    boolean hasStack007() {
        return isAtLeast(V1_4_1);
    }

    @Override
    public String toString() {
        return major + "." + minor + "." + patch;
    }
}
