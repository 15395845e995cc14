package dev.setpoint.domain.firmware;

import static java.util.Objects.requireNonNullElse;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A firmware version. Numbers compare only within one model. */
public record Version(int major, int minor, int patch) implements Comparable<Version> {
    /** Older than any release: the first version of a feature that every release has. */
    public static final Version ANY = new Version(0, 0, 0);

    private static final Pattern FORM = Pattern.compile("[vV]?(\\d{1,3})\\.(\\d{1,3})(?:\\.(\\d{1,3}))?");
    private static final Comparator<Version> ORDER = Comparator.comparingInt(Version::major)
            .thenComparingInt(Version::minor)
            .thenComparingInt(Version::patch);

    /** Reads "1.4.1", "v1.4.1" or "1.4". */
    public static Version parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw Problem.invalid("firmware", Text.quoted(text) + " is not a version. Write it like 1.4.1.");
        }
        return new Version(
                Integer.parseInt(parts.group(1)),
                Integer.parseInt(parts.group(2)),
                Integer.parseInt(requireNonNullElse(parts.group(3), "0")));
    }

    public boolean isAtLeast(Version other) {
        return compareTo(other) >= 0;
    }

    @Override
    public int compareTo(Version other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return major + "." + minor + "." + patch;
    }
}
