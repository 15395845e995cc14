package dev.setpoint.domain.alarm;

import dev.setpoint.domain.device.DeviceKey;
import dev.setpoint.domain.measurement.Metric;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What an alarm is about. It has either a device or a connection.
 *
 * @param metric null if it is not about a quantity
 * @param policy null for a device's own alarm
 * @param policyName as it was when the alarm was raised; empty without a policy
 */
public record Topic(
        Kind kind,
        @Nullable DeviceKey device,
        @Nullable UUID connection,
        int channel,
        @Nullable Metric metric,
        @Nullable UUID policy,
        String policyName,
        Severity severity) {
    /** What is wrong. */
    public enum Kind {
        /** A device says so by limits that no policy covers. */
        OWN_LIMIT("Out of range"),
        RANGE("Out of range"),
        SILENCE("Silent"),
        LOW_BATTERY("Low battery"),
        LOST_PROBE("Probe lost"),
        DRIFT("Lasting drift"),
        QUIET_CONNECTION("Connection quiet");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    static Topic ownLimit(Watch watch) {
        return new Topic(
                Kind.OWN_LIMIT, watch.device(), null, watch.channel(), watch.metric(), null, "", Severity.WARNING);
    }
}
