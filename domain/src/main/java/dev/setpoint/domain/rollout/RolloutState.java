package dev.setpoint.domain.rollout;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** Where a rollout is. */
public enum RolloutState {
    AWAITING_APPROVAL("Awaiting approval"),
    SCHEDULED("Scheduled"),
    RUNNING("Running"),
    PAUSED("Paused"),
    /** It paused itself, because too many devices failed. */
    HALTED("Halted"),
    /** Every device has an outcome, good or bad, or its time has run out. */
    COMPLETED("Completed"),
    CANCELLED("Cancelled"),
    ROLLED_BACK("Rolled back");

    public static final Set<RolloutState> UNDER_WAY =
            Collections.unmodifiableSet(EnumSet.range(AWAITING_APPROVAL, HALTED));

    private final String label;

    RolloutState(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean isUnderWay() {
        return compareTo(HALTED) <= 0;
    }

    public boolean isStopped() {
        return this == PAUSED || this == HALTED;
    }
}
