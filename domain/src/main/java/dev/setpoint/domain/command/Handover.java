package dev.setpoint.domain.command;

import dev.setpoint.domain.driver.Payload;
import java.time.Instant;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One stay of a command with the network server.
 *
 * @param leftQueueAt by when it had left the server's queue, if that is known
 * @param uplinks the uplinks since it was handed over, last seen in the queue, or left the queue
 */
public record Handover(
        Payload payload, Instant at, @Nullable Instant leftQueueAt, int uplinks, Tracking tracking) {
    public static Handover of(Payload payload, Instant at) {
        return new Handover(payload, at, null, 0, Tracking.NONE);
    }

    public Handover afterUplink() {
        return new Handover(payload, at, leftQueueAt, uplinks + 1, tracking);
    }

    public Handover seenInQueue() {
        return new Handover(payload, at, null, 0, tracking);
    }

    public Handover leftQueue(Instant when) {
        return leftQueueAt == null ? new Handover(payload, at, when, 0, tracking) : this;
    }

    public Handover tracked(UnaryOperator<Tracking> change) {
        return new Handover(payload, at, leftQueueAt, uplinks, change.apply(tracking));
    }

    /** Tells whether nothing is known to have happened that could have taken it to the device. */
    public boolean isUntouched() {
        return leftQueueAt == null && uplinks == 0 && tracking.passedOver() == 0;
    }

    /** Tells whether an outcome should have been reported: one uplink takes a downlink, and the next one settles it. */
    public boolean isOverdue() {
        return uplinks >= (leftQueueAt == null ? 2 : 1);
    }
}
