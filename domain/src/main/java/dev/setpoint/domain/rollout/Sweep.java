package dev.setpoint.domain.rollout;

import dev.setpoint.domain.device.DeviceKey;
import org.jspecify.annotations.Nullable;

/**
 * A pass over the devices that a rollout has reached, to tell each what has become of it.
 *
 * @param after the last device that was visited
 */
public record Sweep(Kind kind, @Nullable DeviceKey after) {
    /** What a pass is for. */
    public enum Kind {
        /** The rollout has stopped or goes on. */
        BRAKE,
        /** It goes on, and those that failed get it again. */
        RETRY,
        /** It has come into force, and devices of its early waves may have come to match anew since. */
        REGROUP,
        /** It is over, and what has not arrived is taken back. */
        RECALL
    }
}
