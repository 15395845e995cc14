package dev.setpoint.domain.escalation;

import dev.setpoint.domain.alarm.Alarm;
import dev.setpoint.domain.alarm.Severity;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Why a destination hears of an alarm. */
public enum Reason {
    RAISED("Raised"),
    ESCALATED("Escalated"),
    REMINDER("Reminder"),
    ACKNOWLEDGED("Acknowledged"),
    CLEARED("Cleared"),
    FOUND_AFTERWARDS("Found afterwards");

    private final String label;

    Reason(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean callsForAction() {
        return isFirstWord() || this == REMINDER;
    }

    /** Ranks the first word of an alarm by its severity, above all other news. */
    public int urgency(Severity severity) {
        int rank =
                switch (severity) {
                    case INFO -> 1;
                    case WARNING -> 2;
                    case CRITICAL -> 3;
                };
        return isFirstWord() ? rank : 0;
    }

    /** Sums up all that has waited to be said of an alarm, by how it stands now. A stale reminder says nothing. */
    static Optional<Reason> toTell(Set<Reason> waiting, Alarm alarm) {
        boolean settled = alarm.state() == Alarm.State.CLEARED || alarm.acknowledgement() != null;
        if (!settled || waiting.contains(FOUND_AFTERWARDS)) {
            return Stream.of(FOUND_AFTERWARDS, RAISED, ESCALATED, REMINDER)
                    .filter(waiting::contains)
                    .findFirst();
        }
        return waiting.equals(Set.of(REMINDER))
                ? Optional.empty()
                : Optional.of(alarm.state() == Alarm.State.CLEARED ? CLEARED : ACKNOWLEDGED);
    }

    private boolean isFirstWord() {
        return this == RAISED || this == ESCALATED;
    }
}
