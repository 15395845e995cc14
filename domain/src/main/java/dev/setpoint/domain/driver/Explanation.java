package dev.setpoint.domain.driver;

import java.util.List;

/**
 * A payload, field by field.
 *
 * @param remarks what to beware of, and which firmware has a command
 */
public record Explanation(boolean understood, String summary, List<Part> parts, List<String> remarks) {
    public Explanation {
        parts = List.copyOf(parts);
        remarks = List.copyOf(remarks);
    }

    /** Some bytes, from an offset on, and what they mean. */
    public record Part(int offset, String hex, String name, String meaning) {
        /** Returns "6" or "0-1". */
        public String offsets() {
            int last = offset + hex.length() / 2 - 1;
            return last == offset ? String.valueOf(offset) : offset + "-" + last;
        }
    }
}
