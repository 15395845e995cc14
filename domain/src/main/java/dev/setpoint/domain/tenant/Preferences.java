package dev.setpoint.domain.tenant;

/**
 * How a tenant chooses to work.
 *
 * @param approval whether a second person must approve each rollout and schedule
 */
public record Preferences(boolean approval) {
    public static final Preferences USUAL = new Preferences(false);

    public Preferences withApproval(boolean required) {
        return new Preferences(required);
    }

    String inWords() {
        return "approval " + (approval ? "required" : "not required");
    }
}
