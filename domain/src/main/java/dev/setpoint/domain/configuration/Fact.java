package dev.setpoint.domain.configuration;

import dev.setpoint.domain.setting.Evidence;
import dev.setpoint.domain.setting.FieldValue;
import java.time.Instant;

/** What is known about one field. With no evidence, it is the last known value, and the time of the doubt. */
public record Fact(FieldValue value, Evidence evidence, Instant at) {
    /** Tells whether this takes the place of another fact about the same field. */
    boolean supersedes(Fact other) {
        if (evidence == Evidence.DELIVERED && other.evidence.isProof() && value.equals(other.value)) {
            return false;
        }
        return at.isAfter(other.at) || (at.equals(other.at) && evidence.isAtLeast(other.evidence));
    }
}
