package dev.setpoint.domain.rollout;

/** Where a rollout is. */
public enum RolloutState {
    SCHEDULED("Scheduled"),
    RUNNING("Running"),
    /** Every device has an outcome, good or bad, or a week has passed. */
    COMPLETED("Completed"),
    CANCELLED("Cancelled");

    private final String label;

    RolloutState(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean isUnderWay() {
        return this == SCHEDULED || this == RUNNING;
    }
}
