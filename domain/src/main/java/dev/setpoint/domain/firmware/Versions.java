package dev.setpoint.domain.firmware;

import org.jspecify.annotations.Nullable;

/**
 * The firmware versions that have a feature.
 *
 * @param before the first version that no longer has it
 */
public record Versions(Version since, @Nullable Version before) {
    public static final Versions ALL = since(Version.ANY);

    public static Versions since(Version first) {
        return new Versions(first, null);
    }

    public boolean contains(Version version) {
        return version.isAtLeast(since) && (before == null || !version.isAtLeast(before));
    }

    public boolean overlaps(Versions other) {
        return contains(other.since) || other.contains(since);
    }

    /** Returns "1.3.1 or later", "before 1.8.0", "from 1.7.0 and before 1.8.0" or "any". */
    public String inWords() {
        if (before == null) {
            return since.equals(Version.ANY) ? "any" : since + " or later";
        }
        return (since.equals(Version.ANY) ? "" : "from " + since + " and ") + "before " + before;
    }
}
