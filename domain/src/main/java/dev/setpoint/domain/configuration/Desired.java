package dev.setpoint.domain.configuration;

import dev.setpoint.domain.setting.SettingValue;
import java.time.Instant;
import java.util.Comparator;
import java.util.UUID;

/**
 * A value that someone wants a device to hold, and its origin.
 *
 * @param priority decides within a layer; the higher wins
 * @param since when its rollout started
 */
public record Desired(SettingValue value, Layer layer, int priority, UUID rollout, String requestedBy, Instant since) {
    public static final Comparator<Desired> PRECEDENCE =
            Comparator.comparing(Desired::layer).thenComparingInt(Desired::priority);

    /** Where a value comes from. A later layer beats an earlier one. */
    public enum Layer {
        PROFILE,
        ALARM_POLICY,
        OVERRIDE
    }

    public Desired repeatedBy(String actor) {
        return new Desired(value, layer, priority, rollout, actor, since);
    }
}
