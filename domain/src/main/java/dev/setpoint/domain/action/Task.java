package dev.setpoint.domain.action;

import dev.setpoint.domain.common.Text;
import dev.setpoint.domain.timing.Terms;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An action that one device is to do.
 *
 * @param rollout null if it is for this device alone
 * @param result null while it is open
 */
public record Task(
        UUID id,
        @Nullable UUID rollout,
        Action action,
        String requestedBy,
        Instant since,
        @Nullable Result result,
        Terms terms) {
    /** Who asks for what no operator did. */
    public static final String OURSELVES = "Setpoint";

    public static final String GAP_REPAIR = "Setpoint's gap repair";

    public Task(
            UUID id,
            @Nullable UUID rollout,
            Action action,
            String requestedBy,
            Instant since,
            @Nullable Result result) {
        this(id, rollout, action, requestedBy, since, result, Terms.NONE);
    }

    /** How it ended. */
    public enum Ending {
        DONE,
        UNCONFIRMED,
        FAILED,
        UNSUPPORTED,
        NEEDS_FIRMWARE,
        CANCELLED
    }

    /** An ending, with a sentence for the operator. */
    public record Result(Ending ending, String reason) {}

    public boolean isUnbidden() {
        return rollout == null && requestedBy.equals(OURSELVES);
    }

    /** Tells whether it only fills a gap, and so gives way to everything else. */
    public boolean isGapRepair() {
        return rollout == null && requestedBy.equals(GAP_REPAIR);
    }

    public boolean isOpen() {
        return result == null;
    }

    public Task ended(Ending ending, String reason) {
        return new Task(id, rollout, action, requestedBy, since, new Result(ending, Text.note(reason)), terms);
    }

    /** Time under a brake does not count against it, so it starts anew. */
    Task braked(Terms.Brake brake, Instant now) {
        return brake == terms.brake()
                ? this
                : new Task(id, rollout, action, requestedBy, now, result, terms.with(brake));
    }
}
