package dev.setpoint.domain.configuration;

import dev.setpoint.domain.setting.SettingValue;
import dev.setpoint.domain.timing.Terms;
import java.time.Instant;
import java.util.Comparator;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A value that someone wants a device to hold, and its origin.
 *
 * @param priority decides within a layer; the higher wins
 * @param rollout the one that follows its delivery: that which set it, or a later one which uncovered or restored it
 * @param since when the rollout that set it started. No two rollouts of a tenant share this
 * @param origin null unless it comes from a profile or an alarm policy
 */
public record Desired(
        SettingValue value,
        Layer layer,
        int priority,
        UUID rollout,
        String requestedBy,
        Instant since,
        @Nullable Origin origin,
        Terms terms) {
    public static final Comparator<Desired> PRECEDENCE = Comparator.comparing(Desired::layer)
            .thenComparingInt(Desired::priority)
            .thenComparing(Desired::since);

    public Desired(SettingValue value, Layer layer, int priority, UUID rollout, String requestedBy, Instant since) {
        this(value, layer, priority, rollout, requestedBy, since, null, Terms.NONE);
    }

    /** Where a value comes from. A later layer beats an earlier one. */
    public enum Layer {
        /** What the device held before a change that was rolled back. Any other value ends it. */
        RESTORED("Restored value"),
        PROFILE("Profile"),
        ALARM_POLICY("Alarm policy"),
        OVERRIDE("Override");

        private final String label;

        Layer(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** A revision of the profile or alarm policy that asks for a value. */
    public record Origin(UUID source, int revision, DriftHandling drift) {}

    public boolean comesFrom(UUID source) {
        return origin != null && origin.source().equals(source);
    }

    public DriftHandling drift() {
        return origin == null ? DriftHandling.REPORT : origin.drift();
    }

    /** Tells whether a setting has room for only one of the two. */
    public boolean sharesPlaceWith(Desired other) {
        return layer == other.layer && (origin == null ? priority == other.priority : other.comesFrom(origin.source()));
    }

    public Desired repeatedBy(String actor) {
        return new Desired(value, layer, priority, rollout, actor, since, origin, terms);
    }

    public Desired followedBy(UUID follower, Terms its) {
        return new Desired(value, layer, priority, follower, requestedBy, since, origin, its);
    }

    public Desired with(Terms.Brake brake) {
        return followedBy(rollout, terms.with(brake));
    }
}
