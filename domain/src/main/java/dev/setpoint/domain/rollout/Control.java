package dev.setpoint.domain.rollout;

import java.util.Locale;
import java.util.Optional;

/** What a person can do to a rollout. */
public enum Control {
    APPROVE("Approve"),
    PAUSE("Pause"),
    RESUME("Resume"),
    ADVANCE("Release the next wave"),
    RETRY("Retry the failed"),
    CANCEL("Cancel"),
    ROLL_BACK("Roll back");

    private final String label;

    Control(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Returns why it cannot be done as things stand. */
    Optional<String> objection(RolloutProgress progress) {
        Rollout rollout = progress.rollout();
        RolloutState state = rollout.state();
        if (!suits(state)) {
            return Optional.of(
                    "This cannot be done to a rollout that is " + state.label().toLowerCase(Locale.ROOT) + ".");
        }
        boolean isUndo = rollout.change() instanceof Change.Undo;
        return switch (this) {
            case APPROVE, PAUSE, RESUME -> Optional.empty();
            case ADVANCE -> when(rollout.isInLastWave(), "The last wave has been released.");
            case RETRY -> when(progress.count(Outcome::isRetriable) == 0, "No device has failed.");
            case CANCEL -> when(isUndo, "A roll-back cannot be cancelled. Pause it, or roll the values out again.");
            case ROLL_BACK ->
                when(isUndo, "This is a roll-back. Roll the values out again instead.")
                        .or(() -> when(rollout.change() instanceof Change.Act, "An action cannot be undone."))
                        .or(() -> when(rollout.outlivedItsSource(), "What it withdrew has been deleted."))
                        .or(() -> when(!rollout.hasStarted(), "It never started, so there is nothing to undo."));
        };
    }

    private boolean suits(RolloutState state) {
        return switch (this) {
            case APPROVE -> state == RolloutState.AWAITING_APPROVAL;
            case PAUSE, ADVANCE -> state == RolloutState.RUNNING;
            case RESUME -> state.isStopped();
            case RETRY ->
                state == RolloutState.RUNNING || state == RolloutState.HALTED || state == RolloutState.COMPLETED;
            case CANCEL -> state.isUnderWay();
            case ROLL_BACK -> state != RolloutState.ROLLED_BACK;
        };
    }

    private static Optional<String> when(boolean condition, String objection) {
        return condition ? Optional.of(objection) : Optional.empty();
    }
}
